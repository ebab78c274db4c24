package io.gridrcm.formats.internal.generate;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A box of points, numbered along x, then y, then z, with each joined to the points next to it. */
final class Stencil implements GraphShape {
    private record Offset(int x, int y, int z) {
        boolean isAlongAnAxis() {
            return Math.abs(x) + Math.abs(y) + Math.abs(z) == 1;
        }
    }

    private static final int CUBE_POINTS = 27;

    private final int width;
    private final int height;
    private final int depth;
    private final Offset[] forwardSteps;

    /**
     * @param sides two or three lengths
     * @param diagonals whether points that touch only at an edge or a corner are joined too
     */
    Stencil(int[] sides, boolean diagonals) {
        width = sides[0];
        height = sides[1];
        depth = sides.length > 2 ? sides[2] : 1;
        // The points of a 3x3x3 cube that come after its centre.
        forwardSteps = IntStream.range(CUBE_POINTS / 2 + 1, CUBE_POINTS)
                .mapToObj(point -> new Offset(point % 3 - 1, point / 3 % 3 - 1, point / 9 - 1))
                .filter(step -> (diagonals || step.isAlongAnAxis()) && edgesAlong(step) > 0)
                .toArray(Offset[]::new);
    }

    @Override
    public int vertices() {
        return width * height * depth;
    }

    @Override
    public long edges() {
        return Arrays.stream(forwardSteps).mapToLong(this::edgesAlong).sum();
    }

    @Override
    public int degreeBound() {
        return 2 * forwardSteps.length;
    }

    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        int x = vertex % width;
        int y = vertex / width % height;
        int z = vertex / width / height;
        for (Offset step : forwardSteps) {
            if (within(x + step.x, width) && within(y + step.y, height) && within(z + step.z, depth)) {
                action.accept(vertex + step.x + width * (step.y + height * step.z));
            }
        }
    }

    private long edgesAlong(Offset step) {
        return (long) (width - Math.abs(step.x)) * (height - Math.abs(step.y)) * (depth - Math.abs(step.z));
    }

    private static boolean within(int coordinate, int length) {
        return coordinate >= 0 && coordinate < length;
    }
}
