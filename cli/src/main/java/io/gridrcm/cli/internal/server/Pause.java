package io.gridrcm.cli.internal.server;

import java.io.InterruptedIOException;
import java.time.Duration;

/** The pauses between requests: brief at first, so that a small job ends soon, and longer as the wait goes on. */
final class Pause {
    private static final long SHORTEST_MILLIS = 10;
    private static final long LONGEST_MILLIS = 1000;

    private long millis = SHORTEST_MILLIS;

    void take() throws InterruptedIOException {
        lasting(Duration.ofMillis(millis));
        millis = Math.min(LONGEST_MILLIS, millis + millis / 10);
    }

    static void lasting(Duration length) throws InterruptedIOException {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted while waiting for the server");
    }
}
