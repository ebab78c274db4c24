package io.gridrcm.coordinator.internal.queue;

/** The queue takes no more jobs for now. */
public final class QueueFullException extends RuntimeException {
    QueueFullException(int limit) {
        super("the queue is full, with " + limit + " jobs waiting or running");
    }
}
