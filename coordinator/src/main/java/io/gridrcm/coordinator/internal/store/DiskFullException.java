package io.gridrcm.coordinator.internal.store;

import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;

/** The data folder's disk, or the quota on it, has no room for a write. */
public final class DiskFullException extends IOException {
    DiskFullException(IOException cause) {
        super(
                "the coordinator's disk has no room: "
                        + (cause instanceof FileSystemException named ? Printable.reason(named) : cause.getMessage()),
                cause);
    }
}
