package io.gridrcm.coordinator.internal.attempt;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The one request that an attempt has open. Once the attempt has failed, so does that request and every later one. */
final class Pending {
    private CompletableFuture<?> request = CompletableFuture.completedFuture(null);
    private @Nullable RuntimeException failure;
    private int beatsMissed;

    synchronized <T> CompletableFuture<T> open() {
        CompletableFuture<T> next =
                failure == null ? new CompletableFuture<>() : CompletableFuture.failedFuture(failure);
        request = next;
        return next;
    }

    synchronized boolean isOpen() {
        return !request.isDone();
    }

    synchronized void noteDriverAlive() {
        beatsMissed = 0;
    }

    /** Fails the attempt if its driver has missed that many beats. A fatal error stops actors without a word. */
    synchronized void countBeat(int limit) {
        if (++beatsMissed > limit) {
            fail(new AttemptFailedException("its actors have stopped, as they do when memory runs out", false));
        }
    }

    /** The first cause stands. */
    synchronized void fail(RuntimeException cause) {
        if (failure == null) {
            failure = cause;
            request.completeExceptionally(cause);
            // Pekko's caches may keep a stopped driver's reference, and through it this, so let go of the last answer.
            request = CompletableFuture.failedFuture(cause);
        }
    }
}
