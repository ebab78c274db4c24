package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.DISTANCE;
import static io.gridrcm.sparse.Operator.DIVIDE_INTO;
import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.TIMES;
import static io.gridrcm.sparse.Semiring.PLUS_TIMES;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import java.util.function.IntConsumer;

/**
 * PageRank as LDBC Graphalytics defines it. In each round a vertex divides its rank equally among its edges, or among
 * all vertices if it has none. Weights do not count.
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
        if (!(damping >= 0 && damping <= 1)) {
            throw new IllegalArgumentException("the damping is " + damping + ", but must be between 0 and 1");
        }
        Workspace space = a.workspace();
        int n = Vertices.of(a);
        try (Scope scope = space.scope()) {
            Matrix into = a.as(Field.PATTERN).transpose();
            Vector degree = Vertices.degrees(a);
            Vector sinks = degree.select(EQUAL, 0);
            Vector share = degree.apply(MAX, 1).apply(DIVIDE_INTO, damping);
            Vector rank = space.filled(n, 1.0 / n);
            double change = 0;
            int round = 0;
            while (round < iterations && (round == 0 || tolerance <= 0 || change > tolerance)) {
                double toAll =
                        (1 - damping + damping * rank.select(Mask.of(sinks)).reduce(PLUS)) / n;
                Vector next =
                        space.filled(n, toAll).accumulate(PLUS, into.times(PLUS_TIMES, rank.intersect(TIMES, share)));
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
}
