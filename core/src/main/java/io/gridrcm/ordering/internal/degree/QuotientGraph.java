package io.gridrcm.ordering.internal.degree;

import io.gridrcm.sparse.internal.RefusedException;

/**
 * A graph during elimination, in no more room than it took at first. Its nodes are <i>variables</i>, which are still to
 * be eliminated, and <i>elements</i>, each of which stands for a clique of variables. An element lists its variables. A
 * variable lists its elements, and then the variables that it has a plain edge to. A pivot turns into an element and
 * keeps its number. Lists may name nodes that are gone, until they are next pruned.
 */
final class QuotientGraph {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    final int[] start; // of each node's list in the pool
    final int[] length; // 0 for a node that is gone
    final int[] degree; // a bound on the weight of a variable's neighbours; the weight of an element's variables
    final int[] elements; // how many lead a variable's list
    final int[] weight; // the vertices that a variable stands for, and 0 once it is no variable
    int[] pool;
    int used; // the pool is free from here on

    /** The nodes from {@code variables} on are the elements that are there from the start. */
    QuotientGraph(int variables, int nodes, long entries) {
        long capacity = entries + entries / 4 + 2L * nodes;
        if (capacity > LARGEST_ARRAY) {
            throw new RefusedException("minimum degree needs an array of " + capacity
                    + " numbers for this matrix, but the largest holds " + LARGEST_ARRAY);
        }
        start = new int[nodes];
        length = new int[nodes];
        degree = new int[nodes];
        elements = new int[variables];
        weight = new int[variables];
        pool = new int[(int) capacity];
    }

    /**
     * The longest list that is not dense, where lists draw on that many nodes. A list is read whenever a neighbour is
     * eliminated, so a dense one would cost quadratic time.
     */
    static int longestSparseList(int nodes) {
        return (int) (10 * Math.sqrt(nodes));
    }

    int variables() {
        return weight.length;
    }

    int nodes() {
        return start.length;
    }

    /** Frees that many places after {@link #used}, at most one for each variable. This may move every list. */
    void reserve(int places) {
        if (places <= pool.length - used) {
            return;
        }
        int[] packed = new int[pool.length];
        used = 0;
        for (int node = 0; node < start.length; node++) {
            if (length[node] > 0) {
                System.arraycopy(pool, start[node], packed, used, length[node]);
                start[node] = used;
                used += length[node];
            }
        }
        pool = packed;
    }
}
