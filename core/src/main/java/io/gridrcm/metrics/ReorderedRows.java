package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.internal.EliminationTree;

/** The rows of a reordered matrix, read one at a time without building it. */
final class ReorderedRows implements EliminationTree.SymmetricPattern {
    private final Adjacency graph;
    private final int[] oldOfNew;
    private final int[] newOfOld;
    private int[] columns = {};

    ReorderedRows(Graph graph, Permutation permutation) {
        requireSameSize(graph, permutation);
        this.graph = Graphs.adjacencyOf(graph);
        oldOfNew = permutation.oldOfNew();
        newOfOld = permutation.newOfOld();
    }

    static void requireSameSize(Graph graph, Permutation permutation) {
        if (permutation.size() != graph.vertices()) {
            throw new IllegalArgumentException("the permutation has " + permutation.size()
                    + " entries, but the matrix has " + graph.vertices() + " rows");
        }
    }

    @Override
    public int size() {
        return oldOfNew.length;
    }

    @Override
    public int length(int row) {
        return graph.length(oldOfNew[row]);
    }

    @Override
    public int[] columns(int row) {
        int length = length(row);
        if (columns.length < length) {
            columns = new int[length];
        }
        int[] page = graph.page(oldOfNew[row]);
        int start = graph.start(oldOfNew[row]);
        for (int k = 0; k < length; k++) {
            columns[k] = newOfOld[page[start + k]];
        }
        return columns;
    }

    /** The row's first column, counting the diagonal. */
    int first(int row) {
        int[] entries = columns(row);
        int first = row;
        for (int k = 0, length = length(row); k < length; k++) {
            first = Math.min(first, entries[k]);
        }
        return first;
    }
}
