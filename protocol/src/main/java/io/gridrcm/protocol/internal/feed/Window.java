package io.gridrcm.protocol.internal.feed;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Bounds the chunks that are sent and not yet acknowledged, since mailboxes do not. Safe for any thread. */
final class Window {
    private static final int CHUNKS = 32;

    private final Set<Long> inFlight = new HashSet<>();
    private long sent;
    private boolean closed;

    /** Waits for room, and returns the new chunk's number. */
    synchronized long enter() {
        awaitAtMost(CHUNKS - 1);
        inFlight.add(sent);
        return sent++;
    }

    synchronized void acknowledge(long chunk) {
        inFlight.remove(chunk);
        notifyAll();
    }

    synchronized void awaitEmpty() {
        awaitAtMost(0);
    }

    synchronized boolean isEmpty() {
        return inFlight.isEmpty();
    }

    synchronized void requireOpen() {
        awaitAtMost(CHUNKS);
    }

    /** Waits until the window is closed, and throws as every wait then does. */
    synchronized void awaitClosing() {
        awaitAtMost(-1);
    }

    /** Makes every wait, now and later, throw. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void awaitAtMost(int chunks) {
        try {
            while (!closed && inFlight.size() > chunks) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            closed = true;
        }
        if (closed) {
            throw new CancellationException("the loading was stopped");
        }
    }
}
