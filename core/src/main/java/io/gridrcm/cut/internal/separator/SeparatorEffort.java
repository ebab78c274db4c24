package io.gridrcm.cut.internal.separator;

/**
 * How hard to look for a separator.
 *
 * @param tries how many hierarchies to cut, of which the best goes on
 * @param forkShare the tries share the levels that have more than {@code 1 / forkShare} of the vertices, since those
 *     cost the most
 * @param bandDepth how far to each side a minimum cut may move the separator; 0 for no such cuts
 */
public record SeparatorEffort(int tries, int forkShare, int bandDepth) {}
