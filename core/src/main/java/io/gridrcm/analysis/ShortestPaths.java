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
    /** Beyond this mean degree, buckets shrink with it, since a vertex that is relaxed too soon wastes more. */
    private static final double SPARSE_DEGREE = 8;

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
            double delta = bucketWidth(a);
            Vector distance = scope.export(
                    Workspaces.fusedOnThreads(a, (result, matrix) -> new RelaxLocally(result, matrix, source, delta))
                            .orElseGet(() -> byProducts(a, source, delta)));
            if (a.reduce(PLUS) > Double.MAX_VALUE / 2) {
                requireNoOverflow(a, distance);
            }
            return distance;
        }
    }

    /** The plain program, which runs on a grid. On threads, one fused kernel stands in for it. */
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

    /** About a mean weight. It changes the work, and never a distance. */
    private static double bucketWidth(Matrix a) {
        double edges = (double) a.count();
        double width = a.reduce(PLUS) / edges * Math.min(1, SPARSE_DEGREE * a.rows() / edges);
        return width > 0 ? width : 1;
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
