package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.BadInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A matrix that the output cannot hold exactly. Whoever knows the output's name adds it. */
final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String remedy;

    /** The values are at fault. */
    UnwritableException(String cause) {
        this(cause, null);
    }

    UnwritableException(String cause, @Nullable String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    /** Takes the remedy for values that are at fault, which depends on the command. */
    BadInputException naming(String output, String forValues) {
        return new BadInputException(
                output, "cannot be written: " + getMessage() + "; " + Objects.requireNonNullElse(remedy, forValues));
    }
}
