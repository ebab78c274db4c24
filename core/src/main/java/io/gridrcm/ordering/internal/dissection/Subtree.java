package io.gridrcm.ordering.internal.dissection;

/**
 * The positions {@code from..to} of an order, whose vertices have no neighbour before them. Their order among
 * themselves therefore decides the fill of their own columns, and of no others.
 *
 * @param depth the number of subtrees that hold this one
 */
record Subtree(int from, int to, int depth) {
    int size() {
        return to - from;
    }
}
