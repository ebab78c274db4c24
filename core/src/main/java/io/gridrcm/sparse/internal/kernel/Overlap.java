package io.gridrcm.sparse.internal.kernel;

/** The places that an element-wise operation on two matrices keeps. */
public enum Overlap {
    BOTH,
    EITHER,
    FIRST_ONLY
}
