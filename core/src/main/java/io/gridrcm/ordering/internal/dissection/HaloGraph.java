package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.metrics.internal.EliminationTree;
import io.gridrcm.ordering.internal.degree.MinimumDegree;
import io.gridrcm.ordering.internal.degree.Score;
import java.util.Arrays;

/**
 * A subtree's vertices, numbered in their present order, and after them their halo: the neighbours that lie in later
 * separators. An order that knows the halo leaves the vertices beside it for last (Pellegrini, Roman and Amestoy).
 */
final class HaloGraph {
    final int[] start;
    final int[] neighbours;
    final int inner; // the vertices before the halo
    private final int[] original; // by inner vertex

    private HaloGraph(int[] start, int[] neighbours, int[] original) {
        this.start = start;
        this.neighbours = neighbours;
        this.original = original;
        inner = original.length;
    }

    /** The graph itself, which has no halo. */
    static HaloGraph whole(WeightedGraph graph) {
        int[] identity = new int[graph.vertices()];
        Arrays.setAll(identity, v -> v);
        return new HaloGraph(graph.start, graph.neighbours, identity);
    }

    static HaloGraph of(WeightedGraph graph, int[] oldOfNew, Subtree subtree) {
        int[] original = Arrays.copyOfRange(oldOfNew, subtree.from(), subtree.to());
        LocalNumbers local = new LocalNumbers(original.length);
        int entries = 0;
        for (int v : original) {
            local.numberOf(v);
            entries += graph.degree(v);
        }
        int[] lists = new int[entries];
        int filled = 0;
        for (int v : original) {
            for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
                lists[filled++] = local.numberOf(graph.neighbours[at]);
            }
        }
        int[] start = new int[local.size() + 1];
        for (int v = 0; v < original.length; v++) {
            start[v + 1] = start[v] + graph.degree(original[v]);
        }
        return new HaloGraph(start, withHaloLists(start, lists, original.length), original);
    }

    /** An order of the inner vertices, by their numbers here. */
    int[] greedyOrder(Score score, Runnable checkpoint) {
        return MinimumDegree.oldOfNew(start, neighbours, inner, score, checkpoint);
    }

    /** The entries below the diagonal in the inner vertices' columns of the Cholesky factor, under such an order. */
    long fill(int[] order) {
        int[] counts = new EliminationTree(new Reordered(order)).columnCounts();
        return Arrays.stream(counts, 0, inner).asLongStream().sum() - inner;
    }

    /** Writes such an order into the whole graph's, from that position on. */
    void place(int[] order, int[] oldOfNew, int from) {
        for (int k = 0; k < inner; k++) {
            oldOfNew[from + k] = original[order[k]];
        }
    }

    /** Mirrors the inner vertices' edges to the halo, and completes {@code start}. */
    private static int[] withHaloLists(int[] start, int[] innerLists, int inner) {
        int vertices = start.length - 1;
        for (int u : innerLists) {
            if (u >= inner) {
                start[u + 1]++;
            }
        }
        for (int u = inner; u < vertices; u++) {
            start[u + 1] += start[u];
        }
        int[] lists = Arrays.copyOf(innerLists, start[vertices]);
        int[] next = Arrays.copyOfRange(start, inner, vertices);
        for (int v = 0; v < inner; v++) {
            for (int at = start[v]; at < start[v + 1]; at++) {
                if (lists[at] >= inner) {
                    lists[next[lists[at] - inner]++] = v;
                }
            }
        }
        return lists;
    }

    /** The inner vertices in some order, and then the halo. */
    private final class Reordered implements EliminationTree.SymmetricPattern {
        private final int[] oldOfNew = new int[start.length - 1];
        private final int[] newOfOld = new int[start.length - 1];
        private int[] columns = {};

        Reordered(int[] order) {
            for (int k = 0; k < oldOfNew.length; k++) {
                oldOfNew[k] = k < inner ? order[k] : k;
                newOfOld[oldOfNew[k]] = k;
            }
        }

        @Override
        public int size() {
            return oldOfNew.length;
        }

        @Override
        public int length(int row) {
            return start[oldOfNew[row] + 1] - start[oldOfNew[row]];
        }

        @Override
        public int[] columns(int row) {
            int length = length(row);
            if (columns.length < length) {
                columns = new int[length];
            }
            for (int k = 0, first = start[oldOfNew[row]]; k < length; k++) {
                columns[k] = newOfOld[neighbours[first + k]];
            }
            return columns;
        }
    }
}
