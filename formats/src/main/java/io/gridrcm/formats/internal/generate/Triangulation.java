package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.internal.SplitMix;
import java.util.function.IntConsumer;

/**
 * A rectangle of points, numbered along x, with each square cut along a diagonal that is chosen at random. Like any
 * triangulation it has a mean degree near 6, and its degrees vary from point to point, as a stencil's do not.
 */
record Triangulation(int width, int height, long seed) implements GraphShape {
    private static final int NEAREST_POINTS = 8;

    @Override
    public int vertices() {
        return width * height;
    }

    @Override
    public long edges() {
        return (width - 1L) * height + width * (height - 1L) + (width - 1L) * (height - 1);
    }

    @Override
    public int degreeBound() {
        return NEAREST_POINTS;
    }

    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        int x = vertex % width;
        if (x + 1 < width) {
            action.accept(vertex + 1);
        }
        if (vertex / width + 1 < height) {
            if (x > 0 && !isCutFrom(vertex - 1)) {
                action.accept(vertex + width - 1);
            }
            action.accept(vertex + width);
            if (x + 1 < width && isCutFrom(vertex)) {
                action.accept(vertex + width + 1);
            }
        }
    }

    /** Whether the square with that lowest corner has its diagonal there. */
    private boolean isCutFrom(int corner) {
        return SplitMix.at(seed, corner) < 0;
    }
}
