package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.BadInputException;

/** A matrix that the output cannot hold exactly. Whoever knows the output's name adds it. */
public final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    /** The values are at fault. */
    UnwritableException(String cause) {
        this(cause, "--pattern leaves the values out");
    }

    UnwritableException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    public BadInputException naming(String output) {
        return new BadInputException(output, "cannot be written: " + getMessage() + "; " + remedy);
    }
}
