package io.gridrcm.cut.internal;

import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An undirected graph without loops, in flat arrays that it shares with its users. Each list holds a neighbour once, in
 * any order. The vertices' weights add up to an int, and so do the edges', each counted from both ends.
 */
public final class WeightedGraph {
    public final int[] start; // vertices + 1 entries; only the subgraphs of a dissection begin above 0
    public final int[] neighbours;
    public final int[] vertexWeights;
    private final int @Nullable [] edgeWeights; // beside the neighbours; without them, every edge weighs 1

    public WeightedGraph(int[] start, int[] neighbours, int @Nullable [] edgeWeights, int[] vertexWeights) {
        this.start = start;
        this.neighbours = neighbours;
        this.edgeWeights = edgeWeights;
        this.vertexWeights = vertexWeights;
    }

    /** Copies symmetric lists, and gives every weight as 1. */
    public static WeightedGraph copyOf(Adjacency lists) {
        int[] start = new int[lists.lists() + 1];
        int[] neighbours = new int[Math.toIntExact(lists.entries())];
        for (int v = 0; v < lists.lists(); v++) {
            System.arraycopy(lists.page(v), lists.start(v), neighbours, start[v], lists.length(v));
            start[v + 1] = start[v] + lists.length(v);
        }
        int[] ones = new int[lists.lists()];
        Arrays.fill(ones, 1);
        return new WeightedGraph(start, neighbours, null, ones);
    }

    /** Shares the lists, and those weights. */
    public WeightedGraph withVertexWeights(int[] weights) {
        return new WeightedGraph(start, neighbours, edgeWeights, weights);
    }

    /** Shares the lists and the vertices' weights. */
    public WeightedGraph withoutEdgeWeights() {
        return new WeightedGraph(start, neighbours, null, vertexWeights);
    }

    /**
     * Copies the subgraph of {@code members[0..size-1]}, numbered in that order.
     *
     * @param numberOf each member's number, and a negative one for each other neighbour of a member
     */
    public WeightedGraph induced(int[] members, int size, int[] numberOf) {
        int[] weights = new int[size];
        int mostEntries = 0;
        for (int k = 0; k < size; k++) {
            weights[k] = vertexWeights[members[k]];
            mostEntries += degree(members[k]);
        }
        int[] keptStart = new int[size + 1];
        int[] kept = new int[mostEntries];
        int[] keptWeights = edgeWeights == null ? null : new int[mostEntries];
        int filled = 0;
        for (int k = 0; k < size; k++) {
            for (int at = start[members[k]], end = start[members[k] + 1]; at < end; at++) {
                int number = numberOf[neighbours[at]];
                if (number >= 0) {
                    if (keptWeights != null) {
                        keptWeights[filled] = edgeWeight(at);
                    }
                    kept[filled++] = number;
                }
            }
            keptStart[k + 1] = filled;
        }
        return new WeightedGraph(keptStart, kept, keptWeights, weights);
    }

    public int vertices() {
        return vertexWeights.length;
    }

    /** Twice the edges. */
    public int entries() {
        return start[vertices()] - start[0];
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /** Of the edge at that place of {@link #neighbours}. */
    public int edgeWeight(int at) {
        return edgeWeights == null ? 1 : edgeWeights[at];
    }

    public int totalWeight() {
        int total = 0;
        for (int weight : vertexWeights) {
            total += weight;
        }
        return total;
    }
}
