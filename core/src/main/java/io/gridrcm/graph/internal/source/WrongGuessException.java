package io.gridrcm.graph.internal.source;

/** A {@linkplain MatrixSource#presumed presumed} matrix is not what it was taken for, and its entries are void. */
public final class WrongGuessException extends RuntimeException {
    private static final long serialVersionUID = 1;
}
