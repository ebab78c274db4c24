package io.gridrcm.sparse.internal.kernel;

/** The places that an element-wise operation on two operands keeps. */
public enum Overlap {
    BOTH,
    EITHER,
    FIRST_ONLY,
    /** Of two vectors: the first one's entries for which the other has one too, and the operator does not give 0. */
    PASSING
}
