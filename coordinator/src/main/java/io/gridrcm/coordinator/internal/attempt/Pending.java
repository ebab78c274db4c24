package io.gridrcm.coordinator.internal.attempt;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The one request that an attempt has open. Once the attempt has failed, so does that request and every later one. */
final class Pending {
    private CompletableFuture<?> request = CompletableFuture.completedFuture(null);
    private @Nullable AttemptFailedException failure;

    synchronized <T> CompletableFuture<T> open() {
        CompletableFuture<T> next =
                failure == null ? new CompletableFuture<>() : CompletableFuture.failedFuture(failure);
        request = next;
        return next;
    }

    synchronized boolean isOpen() {
        return !request.isDone();
    }

    /** The first cause stands. */
    synchronized void fail(AttemptFailedException cause) {
        if (failure == null) {
            failure = cause;
            request.completeExceptionally(cause);
        }
    }
}
