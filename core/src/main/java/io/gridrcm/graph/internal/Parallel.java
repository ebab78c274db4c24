package io.gridrcm.graph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on short-lived threads, the caller's among them. */
public final class Parallel {
    private static final int SPINS = 1 << 12;

    private Parallel() {}

    /** Runs the tasks {@code 0..tasks-1}, each once. The first failure stops the rest and is thrown. */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int k = next.getAndIncrement(); k < tasks && failure.get() == null; k = next.getAndIncrement()) {
                    task.accept(k);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int k = 1; k < Math.min(tasks, threads); k++) {
            helpers.add(start(drain));
        }
        drain.run();
        helpers.forEach(Parallel::join);
        rethrow(failure.get());
    }

    /** Starts a thread that never keeps the JVM alive. */
    public static Thread start(Runnable work) {
        Thread thread = new Thread(work, "gridrcm-worker");
        thread.setDaemon(true);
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
}
