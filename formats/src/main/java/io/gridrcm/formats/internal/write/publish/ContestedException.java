package io.gridrcm.formats.internal.write.publish;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Another run published the same files at the same time, or took these drafts away. Another try can succeed. */
public final class ContestedException extends FileSystemException {
    private static final long serialVersionUID = 1;

    ContestedException(Path file) {
        super(file.toString(), null, "another run is at work on it too");
    }
}
