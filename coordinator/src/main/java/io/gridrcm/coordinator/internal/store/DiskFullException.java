package io.gridrcm.coordinator.internal.store;

import java.io.IOException;

/** The data folder's disk, or the quota on it, has no room for a write. */
public final class DiskFullException extends IOException {
    DiskFullException(IOException cause) {
        super("the coordinator's disk is full; delete ended jobs, or give its data folder more room", cause);
    }
}
