package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.DISTANCE;
import static io.gridrcm.sparse.Operator.DIVIDE_INTO;
import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.TIMES;
import static io.gridrcm.sparse.Semiring.PLUS_TIMES;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import java.util.function.IntConsumer;

/**
 * PageRank. In each round a vertex divides its rank among its edges, a loop included, or among all vertices if it has
 * none. Under {@link #of} the shares are equal, as LDBC Graphalytics defines it.
 *
 * @param ranks add up to 1
 * @param change the sum of the absolute changes in the last round
 */
public record PageRank(Vector ranks, int iterations, double change) {
    /** Runs that many rounds, or under a positive tolerance ends with the first whose change is within it. */
    public static PageRank of(Matrix a, double damping, int iterations, double tolerance) {
        return of(a, damping, iterations, tolerance, round -> {});
    }

    /** Tells the listener of each round that has ended, from 1. */
    public static PageRank of(Matrix a, double damping, int iterations, double tolerance, IntConsumer listener) {
        try (Scope scope = a.workspace().scope()) {
            PageRank found = weighted(a.as(Field.PATTERN), damping, iterations, tolerance, listener);
            scope.export(found.ranks);
            return found;
        }
    }

    /**
     * As {@link #of}, with shares in proportion to the values. Edges that all weigh 0 are as none.
     *
     * @throws IllegalArgumentException if a weight is negative, complex or not finite
     */
    public static PageRank weighted(Matrix a, double damping, int iterations, double tolerance) {
        return weighted(a, damping, iterations, tolerance, round -> {});
    }

    public static PageRank weighted(Matrix a, double damping, int iterations, double tolerance, IntConsumer listener) {
        if (!(damping >= 0 && damping <= 1)) {
            throw new IllegalArgumentException("the damping is " + damping + ", but must be between 0 and 1");
        }
        Workspace space = a.workspace();
        int n = Vertices.of(a);
        try (Scope scope = space.scope()) {
            Vector outgoing = outgoingWeights(a);
            Matrix into = a.transpose();
            Vector sinks = outgoing.select(EQUAL, 0);
            Vector share = space.filled(n, 0).assign(outgoing.select(GREATER, 0).apply(DIVIDE_INTO, damping));
            Vector rank = space.filled(n, 1.0 / n);
            double change = 0;
            int round = 0;
            while (round < iterations && (round == 0 || tolerance <= 0 || change > tolerance)) {
                double toAll =
                        (1 - damping + damping * rank.select(Mask.of(sinks)).reduce(PLUS)) / n;
                Vector next =
                        into.times(PLUS_TIMES, rank.intersect(TIMES, share)).union(PLUS, space.filled(n, toAll));
                listener.accept(++round);
                change = tolerance > 0 || round == iterations
                        ? next.intersect(DISTANCE, rank).reduce(PLUS)
                        : 0;
                rank = next;
                scope.keepOnly(into, sinks, share, rank);
            }
            return new PageRank(scope.export(rank), round, change);
        }
    }

    private static Vector outgoingWeights(Matrix a) {
        Vector sums = a.workspace().filled(a.rows(), 0).assign(a.reduceRows(PLUS));
        if (a.field() != Field.PATTERN) {
            Vertices.requireNoNegativeWeight(a, "PageRank needs");
            if (sums.reduce(MAX) > Double.MAX_VALUE || sums.select(GREATER, 0).reduce(MIN) < Double.MIN_NORMAL) {
                throw new RefusedException("the sum of a vertex's weights is out of a double's range; scale them");
            }
        }
        return sums;
    }
}
