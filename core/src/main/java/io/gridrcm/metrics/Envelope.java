package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.threads.internal.Team;
import java.util.function.IntUnaryOperator;

/**
 * How far a matrix's entries lie from the diagonal. With {@code first(i)} the lowest position among {@code i} and its
 * neighbours, the bandwidth is {@code max(i - first(i))} and the profile is {@code sum(i - first(i))}.
 */
public record Envelope(int bandwidth, long profile) {
    private static final int ROWS_PER_TASK = 1 << 14;

    /** Measures the graph in its input order. */
    public static Envelope of(Graph graph) {
        Adjacency adjacency = Graphs.adjacencyOf(graph);
        return measure(
                0,
                graph.vertices(),
                vertex -> adjacency.length(vertex) == 0
                        ? 0
                        : Math.max(0, vertex - adjacency.page(vertex)[adjacency.start(vertex)]));
    }

    /** Measures the graph as the permutation reorders it. */
    public static Envelope of(Graph graph, Permutation permutation) {
        return of(graph, permutation, 1);
    }

    /** Measures the graph as the permutation reorders it, on at most that many threads. */
    public static Envelope of(Graph graph, Permutation permutation, int threads) {
        ReorderedRows.requireSameSize(graph, permutation);
        Adjacency adjacency = Graphs.adjacencyOf(graph);
        int[] newOfOld = permutation.newOfOld();
        IntUnaryOperator rowWidth = vertex -> {
            int[] page = adjacency.page(vertex);
            int first = newOfOld[vertex];
            for (int k = adjacency.start(vertex), end = adjacency.end(vertex); k < end; k++) {
                first = Math.min(first, newOfOld[page[k]]);
            }
            return newOfOld[vertex] - first;
        };
        Envelope[] parts = new Envelope[graph.vertices() / ROWS_PER_TASK + 1];
        Team.of(Math.max(1, threads)).forEach(parts.length, task -> {
            int from = task * ROWS_PER_TASK;
            parts[task] = measure(from, from + Math.min(ROWS_PER_TASK, graph.vertices() - from), rowWidth);
        });
        int bandwidth = 0;
        long profile = 0;
        for (Envelope part : parts) {
            bandwidth = Math.max(bandwidth, part.bandwidth);
            profile += part.profile;
        }
        return new Envelope(bandwidth, profile);
    }

    private static Envelope measure(int from, int to, IntUnaryOperator rowWidth) {
        int bandwidth = 0;
        long profile = 0;
        for (int vertex = from; vertex < to; vertex++) {
            int width = rowWidth.applyAsInt(vertex);
            bandwidth = Math.max(bandwidth, width);
            profile += width;
        }
        return new Envelope(bandwidth, profile);
    }
}
