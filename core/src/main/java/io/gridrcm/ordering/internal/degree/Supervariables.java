package io.gridrcm.ordering.internal.degree;

import java.util.Arrays;

/**
 * Merges the variables of a new element that have equal lists, since nothing will tell them apart again. They meet in a
 * hash table that is only as large as the element needs, and so stays in the cache.
 */
final class Supervariables {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final QuotientGraph graph;
    private final AssemblyTree tree;
    private final int ordered;
    private final boolean[] listed; // by node; all false between comparisons
    private long[] table = {}; // a hash above a variable + 1, or 0
    private int bits;

    Supervariables(QuotientGraph graph, AssemblyTree tree, int ordered) {
        this.graph = graph;
        this.tree = tree;
        this.ordered = ordered;
        listed = new boolean[graph.nodes()];
    }

    /** Begins an element of that many variables, at least one. */
    void clear(int variables) {
        bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(variables);
        if (table.length < 1 << bits) {
            table = new long[1 << bits];
        } else {
            Arrays.fill(table, 0, 1 << bits, 0);
        }
    }

    /** Merges the variable into an earlier one with the same list, or else keeps it for the later ones. */
    void offer(int variable, int hash) {
        int slot = (hash * GOLDEN_RATIO) >>> -bits;
        for (long entry = table[slot]; entry != 0; entry = table[slot]) {
            int earlier = (int) entry - 1;
            if ((int) (entry >> Integer.SIZE) == hash && areAlike(earlier, variable)) {
                graph.weight[earlier] += graph.weight[variable];
                graph.weight[variable] = 0;
                graph.length[variable] = 0;
                tree.merge(variable, earlier);
                return;
            }
            slot = (slot + 1) & ((1 << bits) - 1);
        }
        table[slot] = (long) hash << Integer.SIZE | (variable + 1);
    }

    private boolean areAlike(int one, int other) {
        int length = graph.length[one];
        if (length != graph.length[other] || (one < ordered) != (other < ordered)) {
            return false;
        }
        int[] pool = graph.pool;
        int from = graph.start[other];
        mark(one, true);
        int shared = 0;
        while (shared < length && listed[pool[from + shared]]) {
            shared++;
        }
        mark(one, false);
        return shared == length;
    }

    private void mark(int variable, boolean value) {
        int[] pool = graph.pool;
        for (int at = graph.start[variable], end = at + graph.length[variable]; at < end; at++) {
            listed[pool[at]] = value;
        }
    }
}
