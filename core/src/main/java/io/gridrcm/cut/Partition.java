package io.gridrcm.cut;

import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Partitioning;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;

/**
 * A graph's vertices in parts of nearly equal weight, with few edges between them. No part is empty. The result is the
 * same for any number of threads and on any grid, and may improve between releases.
 *
 * @param partOf each vertex's part, from 0
 * @param cut the weight of the edges between parts
 * @param imbalance by what share the heaviest part passes the mean
 * @param weights of each part
 * @param sizes the vertices of each part
 */
@SuppressWarnings("ArrayRecordComponent") // results, which are never compared
public record Partition(Vector partOf, long cut, double imbalance, long[] weights, int[] sizes) {
    public static final int DEFAULT_EFFORT = 10;
    public static final int MAX_EFFORT = 100_000;

    /** Every vertex weighs 1. */
    public static Partition of(Matrix a, int parts, double imbalance) {
        return of(a, a.workspace().filled(a.rows(), 1), parts, imbalance);
    }

    /** At the {@link #DEFAULT_EFFORT}. */
    public static Partition of(Matrix a, Vector vertexWeights, int parts, double imbalance) {
        return of(a, vertexWeights, parts, imbalance, DEFAULT_EFFORT);
    }

    /**
     * No part weighs more than {@code 1 + imbalance} times the mean, or than the mean rounded up if that is more. None
     * weighs less than {@code 1 - imbalance} times the mean, or than the mean rounded down if that is less; where the
     * weights prevent that, the lightest is as heavy as a bounded search can make it.
     *
     * @param a a pattern, or the edges' whole weights of at least 1. The diagonal is ignored, and of an entry and its
     *     mirror image the lesser counts
     * @param vertexWeights a whole number for every vertex
     * @param effort from 1 to {@link #MAX_EFFORT}; the cut is refined for a number of steps in proportion to it
     * @throws IllegalArgumentException if there are more parts than vertices, or no such balance is found
     */
    public static Partition of(Matrix a, Vector vertexWeights, int parts, double imbalance, int effort) {
        try (Scope scope = a.workspace().scope()) {
            LargeGraph graph = new LargeGraph(a.withoutDiagonal().symmetrised(), vertexWeights, LargeGraph.ONE_CELL);
            Partition found = Partitioning.of(graph, parts, imbalance, effort);
            scope.export(found.partOf);
            return found;
        }
    }
}
