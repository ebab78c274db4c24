package io.gridrcm.ordering.internal.degree;

import io.gridrcm.graph.internal.block.RefusedException;

/**
 * A graph during elimination, in no more room than it took at first. Its nodes are <i>variables</i>, which are still to
 * be eliminated, and <i>elements</i>, each of which stands for a clique of variables. An element lists its variables. A
 * variable lists its elements, oldest first, and then the variables that it has a plain edge to. A pivot turns into an
 * element and keeps its number. Lists may name nodes that are gone, until they are next pruned.
 */
final class QuotientGraph {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final int START = 0;
    private static final int LENGTH = 1;
    private static final int DEGREE = 2;
    private static final int ELEMENTS = 3;
    private static final int FIELDS = 4;

    private final int[] headers; // a node's numbers lie together, so that one cache miss brings them all
    final int[] weight; // the vertices that a variable stands for, and 0 once it is no variable
    int[] pool;
    int used; // the pool is free from here on

    /** The nodes from {@code variables} on are the elements that are there from the start. */
    QuotientGraph(int variables, int nodes, long entries) {
        long capacity = entries + entries / 4 + 2L * nodes;
        long largest = Math.max(capacity, (long) FIELDS * nodes);
        if (largest > LARGEST_ARRAY) {
            throw new RefusedException("minimum degree needs an array of " + largest
                    + " numbers for this matrix, but the largest holds " + LARGEST_ARRAY);
        }
        headers = new int[FIELDS * nodes];
        weight = new int[variables];
        pool = new int[(int) capacity];
    }

    int variables() {
        return weight.length;
    }

    int nodes() {
        return headers.length / FIELDS;
    }

    /** Of the node's list in the pool. */
    int start(int node) {
        return headers[FIELDS * node + START];
    }

    void setStart(int node, int start) {
        headers[FIELDS * node + START] = start;
    }

    /** Of the node's list, and 0 for a node that is gone. */
    int length(int node) {
        return headers[FIELDS * node + LENGTH];
    }

    void setLength(int node, int length) {
        headers[FIELDS * node + LENGTH] = length;
    }

    /** A bound on the weight of a variable's neighbours, or the weight of an element's variables. */
    int degree(int node) {
        return headers[FIELDS * node + DEGREE];
    }

    void setDegree(int node, int degree) {
        headers[FIELDS * node + DEGREE] = degree;
    }

    /** How many lead the variable's list. */
    int elements(int variable) {
        return headers[FIELDS * variable + ELEMENTS];
    }

    void setElements(int variable, int elements) {
        headers[FIELDS * variable + ELEMENTS] = elements;
    }

    /** The variable must have an element. */
    int newestElement(int variable) {
        return pool[start(variable) + elements(variable) - 1];
    }

    /** Frees that many places after {@link #used}, at most one for each variable. This may move every list. */
    void reserve(int places) {
        if (places <= pool.length - used) {
            return;
        }
        int[] packed = new int[pool.length];
        used = 0;
        for (int node = 0; node < nodes(); node++) {
            if (length(node) > 0) {
                System.arraycopy(pool, start(node), packed, used, length(node));
                setStart(node, used);
                used += length(node);
            }
        }
        pool = packed;
    }
}
