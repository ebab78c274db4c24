package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.internal.SplitMix;
import java.util.function.IntConsumer;

/**
 * The Erdős–Rényi graph G(n, p), in which each pair is an edge with the same probability.
 *
 * <p>The gaps between a vertex's neighbours are geometric, so drawing the gaps costs one step an edge and repeats none.
 * Each vertex has its own random sequence, so the graph does not depend on the order of the calls.
 */
final class RandomGraph implements GraphShape {
    private final int vertices;
    private final double probability;
    private final double logOfNoEdge;
    private final long key;

    /** A mean degree of {@code vertices - 1} or more gives the complete graph. */
    RandomGraph(int vertices, double meanDegree, long seed) {
        if (!Double.isFinite(meanDegree) || meanDegree < 0) {
            throw new IllegalArgumentException("degree " + meanDegree + " is not a finite number from 0 up");
        }
        this.vertices = vertices;
        probability = Math.min(1, meanDegree / Math.max(1, vertices - 1));
        logOfNoEdge = StrictMath.log1p(-probability);
        key = SplitMix.at(seed, 0);
    }

    @Override
    public int vertices() {
        return vertices;
    }

    @Override
    public long expectedEdges() {
        return Math.round(probability * vertices * (vertices - 1) / 2);
    }

    @Override
    public int degreeBound() {
        return vertices - 1;
    }

    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        if (probability == 0) {
            return;
        }
        long sequence = SplitMix.at(key, vertex);
        // A double holds every vertex exactly, and no gap overflows it.
        double neighbour = vertex + gapAfter(vertex, sequence);
        while (neighbour < vertices) {
            action.accept((int) neighbour);
            neighbour += gapAfter((int) neighbour, sequence);
        }
    }

    // StrictMath, so that a seed gives the same graph on every platform.
    private double gapAfter(int position, long sequence) {
        return 1 + Math.floor(StrictMath.log(1 - SplitMix.fractionAt(sequence, position)) / logOfNoEdge);
    }
}
