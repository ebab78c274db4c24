package io.gridrcm.cut.internal.separator;

/**
 * How hard to look for a separator.
 *
 * @param tries how many hierarchies to cut, of which the best goes on
 * @param forkShare the tries share the levels down to one vertex in so many, since those cost the most
 * @param bandDepth how far to each side a minimum cut may move the separator; 0 for no such cuts
 */
public record SeparatorEffort(int tries, int forkShare, int bandDepth) {}
