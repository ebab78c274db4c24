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
    private final boolean[] listed; // by variable; all false between comparisons
    private long[] table = {}; // a hash above a variable + 1, or 0
    private int bits;

    Supervariables(QuotientGraph graph, AssemblyTree tree, int ordered) {
        this.graph = graph;
        this.tree = tree;
        this.ordered = ordered;
        listed = new boolean[graph.variables()];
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
                graph.setLength(variable, 0);
                tree.merge(variable, earlier);
                return;
            }
            slot = (slot + 1) & ((1 << bits) - 1);
        }
        table[slot] = (long) hash << Integer.SIZE | (variable + 1);
    }

    private boolean areAlike(int one, int other) {
        return graph.length(one) == graph.length(other)
                && graph.elements(one) == graph.elements(other)
                && (one < ordered) == (other < ordered)
                && haveSameElements(one, other)
                && haveSamePlainEdges(one, other);
    }

    private boolean haveSameElements(int one, int other) {
        int[] pool = graph.pool;
        int from = graph.start(one);
        int otherFrom = graph.start(other);
        int count = graph.elements(one);
        return Arrays.equals(pool, from, from + count, pool, otherFrom, otherFrom + count);
    }

    private boolean haveSamePlainEdges(int one, int other) {
        int[] pool = graph.pool;
        int at = graph.start(other) + graph.elements(other);
        int end = graph.start(other) + graph.length(other);
        markPlainEdges(one, true);
        while (at < end && listed[pool[at]]) {
            at++;
        }
        markPlainEdges(one, false);
        return at == end;
    }

    private void markPlainEdges(int variable, boolean value) {
        int[] pool = graph.pool;
        int end = graph.start(variable) + graph.length(variable);
        for (int at = graph.start(variable) + graph.elements(variable); at < end; at++) {
            listed[pool[at]] = value;
        }
    }
}
