package io.gridrcm.threads.internal;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Starts and awaits single threads, for work that a {@link Team}'s numbered tasks do not fit. */
public final class Threads {
    static final int SPINS = 1 << 12;

    private Threads() {}

    /** Starts a thread that never keeps the JVM alive. */
    public static Thread start(Runnable work) {
        Thread thread = new Daemon(work);
        thread.start();
        return thread;
    }

    /** Waits for the thread even when interrupted, since it writes to the caller's arrays. Keeps the interrupt. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Passes a moment in a loop that waits for another thread, and returns how long it has waited, in moments. */
    @SuppressWarnings("ThreadPriorityCheck") // only speed rests on the yield, when that thread needs this core
    public static int pause(int waited) {
        if (waited < SPINS) {
            Thread.onSpinWait();
            return waited + 1;
        }
        Thread.yield();
        return waited;
    }

    /** Throws what another thread caught, if anything. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    static final class Daemon extends Thread {
        private static final AtomicInteger STARTED = new AtomicInteger();

        final int number = STARTED.getAndIncrement();

        Daemon(Runnable work) {
            super(work, "gridrcm-worker");
            setDaemon(true);
        }
    }
}
