package io.gridrcm.coordinator.internal.nodes;

/** The cluster cannot run a job, even when it runs nothing else. */
public final class DoesNotFitException extends RuntimeException {
    public DoesNotFitException(String message) {
        super(message);
    }
}
