package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the components' seeds in order of key, {@code (degree, vertex)}. When it hands out an isolated vertex, the
 * caller places them all.
 *
 * <p><b>Lazy sort:</b> the seeds of the lowest degree are found by a scan, and most graphs need no others. The rest pay
 * one linear sort of what those components leave.
 */
final class Seeds {
    private final Adjacency graph;
    private final VertexSet placed;
    private int lowestDegree;
    private int @Nullable [] byKey;
    private int next; // a vertex during the scan, and then a place in byKey

    Seeds(Adjacency graph, VertexSet placed) {
        this.graph = graph;
        this.placed = placed;
    }

    /** Returns the vertex of lowest key that is not placed. There must be one. */
    int next() {
        if (lowestDegree == 0) {
            next = lowest();
            lowestDegree = graph.length(next);
        }
        if (byKey == null) {
            if (scan()) {
                return next;
            }
            byKey = new int[graph.lists() + 1];
            new DegreeSort(graph).sort(byKey, 0, placed.listAbsent(byKey));
            next = 0;
        }
        while (placed.contains(byKey[next])) {
            next++;
        }
        return byKey[next];
    }

    private int lowest() {
        int seed = -1;
        int degree = Integer.MAX_VALUE;
        for (int vertex = 0, start = 0; vertex < graph.lists(); vertex++) {
            int end = graph.end(vertex);
            // The difference is the degree, or less than that where a page begins.
            if (end - start < degree && graph.length(vertex) < degree && !placed.contains(vertex)) {
                seed = vertex;
                degree = graph.length(vertex);
            }
            start = end;
        }
        return seed;
    }

    /** Moves on to a vertex of the lowest degree that is not placed, and returns whether there is one. */
    private boolean scan() {
        int vertex = next;
        while (vertex < graph.lists() && (placed.contains(vertex) || graph.length(vertex) != lowestDegree)) {
            vertex++;
        }
        next = vertex;
        return vertex < graph.lists();
    }
}
