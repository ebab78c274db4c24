package io.gridrcm.sparse;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.sparse.internal.kernel.MatrixProduct;
import org.jspecify.annotations.Nullable;

/**
 * A product of matrices that refuses to round integers. Doubles hold every integer below 2^53, so a sum is exact in any
 * order if its terms' magnitudes add up to less. The refusal thus never depends on the grid.
 */
final class ExactProduct {
    private static final double INEXACT = 0x1p53;

    private ExactProduct() {}

    static Matrix of(Matrix a, Semiring semiring, Matrix b, @Nullable Mask<Matrix> mask) {
        MatrixProduct.check(a.shape(), semiring, b.shape());
        Scope scope = a.workspace().scope();
        try (scope) {
            if (areIntegers(a.field(), b.field()) && reachesInexact(a, semiring, b, mask)) {
                throw new RefusedException("the product of these integers reaches 2^53, where a double is no longer"
                        + " exact; store them as reals to have it rounded");
            }
        }
        return a.product(semiring, b, mask);
    }

    /** Two patterns only count terms, of which no sum has 2^53. */
    private static boolean areIntegers(Field a, Field b) {
        return (a.compareTo(b) < 0 ? b : a) == Field.INTEGER;
    }

    /** The largest entries mostly settle it, without a second product. */
    private static boolean reachesInexact(Matrix a, Semiring semiring, Matrix b, @Nullable Mask<Matrix> mask) {
        return switch (semiring) {
            case PLUS_TIMES ->
                largest(a) * largest(b) * a.columns() >= INEXACT
                        && largest(magnitudes(a).product(semiring, magnitudes(b), mask)) >= INEXACT;
            case MIN_PLUS -> largest(a) + largest(b) >= INEXACT && largest(a.product(semiring, b, mask)) >= INEXACT;
            default -> false;
        };
    }

    private static Matrix magnitudes(Matrix a) {
        return a.apply(Operator.DISTANCE, 0);
    }

    private static double largest(Matrix a) {
        double highest = a.reduceRows(Operator.MAX).reduce(Operator.MAX);
        double lowest = a.reduceRows(Operator.MIN).reduce(Operator.MIN);
        return Math.max(0, Math.max(highest, -lowest));
    }
}
