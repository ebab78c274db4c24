package io.gridrcm.sparse.internal.operation;

/** A kernel of a package above the algebra, which stands for many of its steps. It travels as they do. */
public non-sealed interface Fused extends Operation {}
