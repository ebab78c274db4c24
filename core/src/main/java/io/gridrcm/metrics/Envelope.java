package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import java.util.function.IntUnaryOperator;

/**
 * How far a matrix's entries lie from the diagonal. With {@code first(i)} the lowest position among {@code i} and its
 * neighbours, the bandwidth is {@code max(i - first(i))} and the profile is {@code sum(i - first(i))}.
 */
public record Envelope(int bandwidth, long profile) {
    /** Measures the graph in its input order. */
    public static Envelope of(Graph graph) {
        Adjacency adjacency = Graphs.adjacencyOf(graph);
        return measure(
                graph.vertices(),
                vertex -> adjacency.length(vertex) == 0
                        ? 0
                        : Math.max(0, vertex - adjacency.page(vertex)[adjacency.start(vertex)]));
    }

    /** Measures the graph as the permutation reorders it. */
    public static Envelope of(Graph graph, Permutation permutation) {
        ReorderedRows.requireSameSize(graph, permutation);
        Adjacency adjacency = Graphs.adjacencyOf(graph);
        int[] newOfOld = permutation.newOfOld();
        return measure(graph.vertices(), vertex -> {
            int[] page = adjacency.page(vertex);
            int first = newOfOld[vertex];
            for (int k = adjacency.start(vertex), end = adjacency.end(vertex); k < end; k++) {
                first = Math.min(first, newOfOld[page[k]]);
            }
            return newOfOld[vertex] - first;
        });
    }

    private static Envelope measure(int vertices, IntUnaryOperator rowWidth) {
        int bandwidth = 0;
        long profile = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int width = rowWidth.applyAsInt(vertex);
            bandwidth = Math.max(bandwidth, width);
            profile += width;
        }
        return new Envelope(bandwidth, profile);
    }
}
