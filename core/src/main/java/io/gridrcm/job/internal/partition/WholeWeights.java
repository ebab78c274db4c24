package io.gridrcm.job.internal.partition;

import static io.gridrcm.sparse.Operator.DIVIDE;
import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.NOT_EQUAL;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.QUOTIENT;
import static io.gridrcm.sparse.Operator.TIMES;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;

/**
 * Turns finite weights of at least 0 into the partitioner's: whole, from 1, and with a sum that fits an int. An edge of
 * weight 0 is dropped. Fractions and large weights are scaled together and rounded down, to no less than 1.
 *
 * <p>A sum of fractions would round differently on each grid, so the scale comes from an exact sum of whole numbers.
 */
final class WholeWeights {
    private static final double EXACT_SUM = 0x1p52;
    private static final double SCALED_SUM = 0x1p30;

    private WholeWeights() {}

    static Matrix of(Matrix graph) {
        if (graph.field() == Field.PATTERN) {
            return graph;
        }
        try (Scope scope = graph.workspace().scope()) {
            Matrix a = graph.select(GREATER, 0);
            boolean fits = sum(a) <= Integer.MAX_VALUE && sum(a.intersect(NOT_EQUAL, a.apply(QUOTIENT, 1))) == 0;
            scope.keepOnly(a);
            return scope.export(fits ? a : scaled(a, scope));
        }
    }

    private static Matrix scaled(Matrix a, Scope scope) {
        double entries = (double) a.count();
        Matrix fine = a.apply(DIVIDE, a.reduceRows(MAX).reduce(MAX)).apply(QUOTIENT, entries / EXACT_SUM);
        scope.keepOnly(fine);
        double room = Math.max(0, SCALED_SUM - entries); // each edge may yet be raised to 1
        Matrix coarse = fine.apply(TIMES, room / sum(fine)).apply(QUOTIENT, 1);
        scope.keepOnly(coarse);
        return coarse.apply(MAX, 1);
    }

    private static double sum(Matrix a) {
        return a.reduceRows(PLUS).reduce(PLUS);
    }
}
