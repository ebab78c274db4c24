package io.gridrcm.formats.internal.write;

/** A matrix that the output cannot hold exactly. Whoever knows the output's name adds it. */
public final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnwritableException(String cause) {
        super(cause);
    }
}
