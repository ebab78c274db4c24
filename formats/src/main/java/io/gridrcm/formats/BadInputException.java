package io.gridrcm.formats;

import io.gridrcm.formats.internal.source.Printable;

/** A file that cannot be used. The message is one printable line that names the file, the line and the cause. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(Printable.of(message));
    }

    /** A fault of the file as a whole. */
    public BadInputException(String file, String cause) {
        this(file, 0, cause);
    }

    /** A fault at a line, counted from 1. Line 0 stands for the file as a whole. */
    public BadInputException(String file, long line, String cause) {
        this(file + (line > 0 ? ", line " + line : "") + ": " + cause);
    }
}
