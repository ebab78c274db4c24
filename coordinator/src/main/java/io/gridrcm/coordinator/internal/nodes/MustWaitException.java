package io.gridrcm.coordinator.internal.nodes;

/** A job cannot have its memory yet. It keeps its place in the line, and should keep no thread meanwhile. */
public final class MustWaitException extends RuntimeException {
    MustWaitException(String reason) {
        super(reason, null, false, false);
    }
}
