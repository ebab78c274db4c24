package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.internal.SplitMix;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Graph500's Kronecker graph: 16 edges are drawn for each vertex, by choosing a quarter of the matrix again and again
 * with the probabilities A, B, C and D. Loops and repeats are dropped.
 *
 * <p>The draws are a Poisson process, so those of each row are independent of the others', and a row is made alone: a
 * number of draws from its share of the probability, and each draw's column bit by bit, given the row's bit. B equals
 * C, so twice the draws above the diagonal stand for both triangles.
 */
final class Kronecker implements GraphShape {
    static final int MAX_SCALE = 30;

    private static final int EDGE_FACTOR = 16;
    private static final double A = 0.57;
    private static final double B = 0.19;
    private static final double C = 0.19;
    private static final double D = 1 - A - B - C;

    private final int scale;
    private final long key;

    Kronecker(int scale, long seed) {
        if (scale > MAX_SCALE) {
            throw new IllegalArgumentException(
                    "kronecker takes a scale from 1 to " + MAX_SCALE + ", for 2^SCALE rows, not " + scale);
        }
        this.scale = scale;
        key = SplitMix.at(seed, 0);
    }

    @Override
    public int vertices() {
        return 1 << scale;
    }

    @Override
    public long expectedEdges() {
        return (long) EDGE_FACTOR << scale;
    }

    @Override
    public int degreeBound() {
        return vertices() - 1;
    }

    // StrictMath, so that a seed gives the same graph on every platform.
    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        int ones = Integer.bitCount(vertex);
        double draws = 2 * StrictMath.pow(A + B, scale - ones) * StrictMath.pow(C + D, ones) * expectedEdges();
        long sequence = SplitMix.at(key, vertex);
        IntStream.Builder later = IntStream.builder();
        long draw = SplitMix.at(sequence, 0);
        double time = waitFor(draw);
        for (int k = 1; time < draws; k++) {
            int column = columnOf(vertex, draw);
            if (column > vertex) {
                later.add(column);
            }
            draw = SplitMix.at(sequence, k);
            time += waitFor(draw);
        }
        later.build().sorted().distinct().forEach(action);
    }

    private double waitFor(long draw) {
        return -StrictMath.log(1 - SplitMix.fractionAt(draw, scale));
    }

    private int columnOf(int row, long draw) {
        int column = 0;
        for (int bit = 0; bit < scale; bit++) {
            double right = (row >> bit & 1) == 0 ? B / (A + B) : D / (C + D);
            column |= (SplitMix.fractionAt(draw, bit) < right ? 1 : 0) << bit;
        }
        return column;
    }
}
