package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.LESS_OR_EQUAL;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Semiring.MIN_PLUS;
import static io.gridrcm.sparse.Semiring.OR_AND;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.RelaxLocally;
import java.util.Objects;

/**
 * Shortest paths from one vertex, by Meyer and Sanders's delta-stepping. The vertices whose distances fell wait in
 * buckets of width delta, and those of the nearest bucket relax their edges together, as one product over min.plus.
 */
public final class ShortestPaths {
    /** A bucket is this many times as wide as the usual lightest edge of a vertex. */
    private static final double WIDTH = 4;
    /** An edge of this many times their mean is not usual. */
    private static final double OUTLIER = 16;

    private ShortestPaths() {}

    /**
     * Each vertex's distance, which is infinite if it is unreached. A pattern's weights are 1.
     *
     * @throws IllegalArgumentException if a weight is negative, complex or NaN, or a distance overflows
     */
    public static Vector distances(Matrix a, int source) {
        try (Scope scope = a.workspace().scope()) {
            Objects.checkIndex(source, Vertices.of(a));
            Vertices.requireNoNegativeWeight(a, "shortest paths need");

            Vector distance = scope.export(
                    Workspaces.fusedOnOneCell(a, (result, matrix) -> new RelaxLocally(result, matrix, source))
                            .orElseGet(() -> byProducts(a, source, bucketWidth(a))));
            if (a.reduce(PLUS) > Double.MAX_VALUE / 2) {
                requireNoOverflow(a, distance);
            }
            return distance;
        }
    }

    /** The plain program, which runs on a grid. On one cell, one fused kernel stands in for it. */
    static Vector byProducts(Matrix a, int source, double delta) {
        try (Scope scope = a.workspace().scope()) {
            Vector distance = scope.export(a.workspace().filled(a.rows(), Double.POSITIVE_INFINITY));
            Vector waiting = a.workspace().empty(a.rows()).set(source, 0);
            distance.assign(waiting);
            for (double nearest = 0; nearest < Double.POSITIVE_INFINITY; nearest = waiting.reduce(MIN)) {
                double end = Math.max(nearest, nearest - nearest % delta + delta);
                Vector fallen =
                        waiting.select(LESS_OR_EQUAL, end).times(MIN_PLUS, a).select(LESS, distance);
                distance.assign(fallen);
                waiting = waiting.select(GREATER, end).union(MIN, fallen);
                scope.keepOnly(waiting);
            }
            return distance;
        }
    }

    /** It changes the work, and never a distance. */
    static double bucketWidth(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            Vector usual = a.reduceRows(MIN).select(GREATER, 0).select(LESS, Double.MAX_VALUE / a.rows());
            double mean = 0;
            for (long before = -1; usual.count() != before && usual.count() > 0; scope.keepOnly(usual)) {
                before = usual.count();
                mean = usual.reduce(PLUS) / before;
                usual = usual.select(LESS_OR_EQUAL, OUTLIER * mean);
            }
            return mean > 0 ? Math.min(WIDTH * mean, Double.MAX_VALUE) : 1;
        }
    }

    /** A distance that overflowed looks unreached, though an edge of finite weight leads there. */
    private static void requireNoOverflow(Matrix a, Vector distance) {
        Vector reached = distance.select(LESS, Double.POSITIVE_INFINITY);
        Matrix finite = a.select(LESS, Double.POSITIVE_INFINITY);
        if (reached.times(OR_AND, finite, Mask.not(reached)).count() > 0) {
            throw new RefusedException("a distance overflows a double; scale the weights down");
        }
    }
}
