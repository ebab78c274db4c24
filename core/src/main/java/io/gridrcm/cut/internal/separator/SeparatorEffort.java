package io.gridrcm.cut.internal.separator;

/**
 * How hard to look for a separator.
 *
 * @param tries how many hierarchies to cut, of which the best goes on
 * @param forkShare the tries share the levels that have more than {@code 1 / forkShare} of the vertices, since those
 *     cost the most
 * @param cuts how often at most a minimum cut in a band may move the separator
 */
public record SeparatorEffort(int tries, int forkShare, int cuts) {}
