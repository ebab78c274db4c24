package io.gridrcm.algebra;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * What SPMSPV computes with. The matrix is a pattern, so a product depends on the vector's value alone.
 *
 * @param multiply the product of a matrix entry and a vector value
 * @param add associative and commutative
 * @deprecated use {@link io.gridrcm.sparse.Semiring}
 */
@Deprecated
public record Semiring(IntUnaryOperator multiply, IntBinaryOperator add) {
    /** Hands each vertex the lowest label among its neighbours in the frontier. */
    public static final Semiring SELECT2ND_MIN = new Semiring(value -> value, Math::min);
}
