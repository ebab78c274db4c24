package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the components' seeds in order of key, {@code (degree, vertex)}.
 *
 * <p><b>Lazy counting sort:</b> most graphs are connected, and need only the minimum. The others pay one linear sort of
 * what their first component leaves.
 */
final class Seeds {
    private final Adjacency graph;
    private final VertexSet placed;
    private int @Nullable [] byKey;
    private int next;
    private boolean begun;

    Seeds(Adjacency graph, VertexSet placed) {
        this.graph = graph;
        this.placed = placed;
    }

    /** Returns the vertex of lowest key that is not placed. There must be one. */
    int next() {
        if (!begun) {
            begun = true;
            return lowest();
        }
        if (byKey == null) {
            byKey = sortByKey();
        }
        while (placed.contains(byKey[next])) {
            next++;
        }
        return byKey[next++];
    }

    private int lowest() {
        int seed = -1;
        int lowestDegree = Integer.MAX_VALUE;
        for (int vertex = 0; vertex < graph.lists() && lowestDegree > 0; vertex++) {
            if (graph.length(vertex) < lowestDegree && !placed.contains(vertex)) {
                seed = vertex;
                lowestDegree = graph.length(vertex);
            }
        }
        return seed;
    }

    private int[] sortByKey() {
        int highestDegree = 0;
        int left = 0;
        for (int vertex = 0; vertex < graph.lists(); vertex++) {
            if (!placed.contains(vertex)) {
                highestDegree = Math.max(highestDegree, graph.length(vertex));
                left++;
            }
        }
        int[] degreeStart = new int[highestDegree + 2];
        for (int vertex = 0; vertex < graph.lists(); vertex++) {
            if (!placed.contains(vertex)) {
                degreeStart[graph.length(vertex) + 1]++;
            }
        }
        for (int degree = 1; degree <= highestDegree; degree++) {
            degreeStart[degree] += degreeStart[degree - 1];
        }
        int[] sorted = new int[left];
        for (int vertex = 0; vertex < graph.lists(); vertex++) {
            if (!placed.contains(vertex)) {
                sorted[degreeStart[graph.length(vertex)]++] = vertex;
            }
        }
        return sorted;
    }
}
