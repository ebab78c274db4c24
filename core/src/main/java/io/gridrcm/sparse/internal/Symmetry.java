package io.gridrcm.sparse.internal;

/** What a stored entry says of its mirror image. */
public enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW_SYMMETRIC,
    HERMITIAN
}
