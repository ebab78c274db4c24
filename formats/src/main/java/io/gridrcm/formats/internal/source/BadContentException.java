package io.gridrcm.formats.internal.source;

import io.gridrcm.formats.BadInputException;
import java.io.IOException;

/**
 * A fault in a file's bytes, found by code that may not know the line it is on. A reader adds the file and the line. It
 * is checked, so it cannot be mistaken for something that a sink threw.
 */
public final class BadContentException extends IOException {
    private static final long serialVersionUID = 1L;

    public BadContentException(String cause) {
        super(cause);
    }

    public BadInputException at(String file, long line) {
        return new BadInputException(file, line, String.valueOf(getMessage()));
    }
}
