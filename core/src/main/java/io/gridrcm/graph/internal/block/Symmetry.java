package io.gridrcm.graph.internal.block;

/** What a stored entry says of its mirror image. */
public enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW_SYMMETRIC,
    HERMITIAN
}
