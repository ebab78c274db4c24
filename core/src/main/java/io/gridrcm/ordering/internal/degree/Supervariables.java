package io.gridrcm.ordering.internal.degree;

import java.util.Arrays;

/**
 * Merges the variables of a new element that have equal lists, since nothing will tell them apart again. They meet in a
 * hash table that stays in the cache, and is never cleared: a slot counts only for the pivot that it names.
 */
final class Supervariables {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int SPARSE_BITS = 5; // a small element gets so many more, and seldom meets a taken slot
    private static final int CACHED_BITS = 12;

    private final QuotientGraph graph;
    private final AssemblyTree tree;
    private final int ordered;
    private final boolean[] listed; // by variable; all false between comparisons
    private long[] table = {}; // a pivot + 1 above a variable of its element
    private int bits;
    private long stamp;

    Supervariables(QuotientGraph graph, AssemblyTree tree, int ordered) {
        this.graph = graph;
        this.tree = tree;
        this.ordered = ordered;
        listed = new boolean[graph.variables()];
    }

    /** Begins the pivot's element, which has that many variables. */
    void begin(int pivot, int variables) {
        int log = Integer.SIZE - Integer.numberOfLeadingZeros(variables);
        bits = Math.max(log + 1, Math.min(log + SPARSE_BITS, CACHED_BITS));
        stamp = pivot + 1L;
        if (table.length < 1 << bits) {
            table = new long[1 << bits];
        }
    }

    /** Merges the variable into an earlier one with the same list, or else keeps it for the later ones. */
    void offer(int variable, int hash) {
        int slot = (hash * GOLDEN_RATIO) >>> -bits;
        for (; table[slot] >>> Integer.SIZE == stamp; slot = (slot + 1) & ((1 << bits) - 1)) {
            int earlier = (int) table[slot];
            if (areAlike(earlier, variable)) {
                graph.weight[earlier] += graph.weight[variable];
                graph.weight[variable] = 0;
                graph.setLength(variable, 0);
                tree.merge(variable, earlier);
                return;
            }
        }
        table[slot] = stamp << Integer.SIZE | variable;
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
