package io.gridrcm.coordinator.internal.attempt;

/** The grid failed, through no fault of the matrix. */
public final class AttemptFailedException extends RuntimeException {
    private final boolean outOfMemory;

    AttemptFailedException(String message, boolean outOfMemory) {
        super(message);
        this.outOfMemory = outOfMemory;
    }

    public boolean isOutOfMemory() {
        return outOfMemory;
    }
}
