package io.gridrcm.threads.internal;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Numbered tasks, which threads take in order until none is left. The first failure stops the rest. */
final class Tasks {
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicInteger next = new AtomicInteger(1); // task 0 is the caller's
    private final int count;
    private final IntConsumer task;

    Tasks(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    int count() {
        return count;
    }

    boolean hasNext() {
        return next.get() < count;
    }

    /** Takes tasks from the first on, and waits for those that others took. */
    void lead() {
        runFrom(0);
        for (int waited = 0; waited < Threads.SPINS && ended.availablePermits() < count; waited++) {
            Thread.onSpinWait();
        }
        ended.acquireUninterruptibly(count);
        Threads.rethrow(failure.get());
    }

    void help() {
        runFrom(next.getAndIncrement());
    }

    private void runFrom(int first) {
        int taken = 0;
        for (int k = first; k < count; k = next.getAndIncrement(), taken++) {
            try {
                if (failure.get() == null) {
                    task.accept(k);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }
        ended.release(taken);
    }
}
