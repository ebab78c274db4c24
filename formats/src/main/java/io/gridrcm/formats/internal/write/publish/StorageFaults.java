package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;

/** Tells the faults of a disk from those of a path. Java gives no errno, only the system's words for it. */
public final class StorageFaults {
    private StorageFaults() {}

    public static boolean isFull(IOException failure) {
        return says(failure, "No space left|[Qq]uota exceeded|not enough space|File too large");
    }

    public static boolean isBroken(IOException failure) {
        return says(failure, "Input/output error|I/O error");
    }

    /** Says why an output cannot be begun: as bad input, unless the disk is at fault, for which it throws. */
    public static BadInputException blame(String output, FileSystemException failure) throws FileSystemException {
        if (isFull(failure) || isBroken(failure)) {
            throw new FileSystemException(output, null, failure.getReason());
        }
        return new BadInputException(output, "cannot be written: " + Printable.reason(failure));
    }

    private static boolean says(IOException failure, String words) {
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason != null && reason.matches("(?s).*(" + words + ").*");
    }
}
