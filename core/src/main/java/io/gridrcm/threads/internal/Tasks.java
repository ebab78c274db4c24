package io.gridrcm.threads.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Numbered tasks, which threads take in order until none is left. The first failure stops the rest. */
final class Tasks implements Runnable {
    /** Its threads outlive a round by a second, since most rounds are short and another follows. */
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads::daemon);

    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicInteger next = new AtomicInteger(1); // task 0 is the caller's
    private final int count;
    private final IntConsumer task;

    Tasks(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** The caller is one of the threads. One that wakes too late for a task is not waited for. */
    void runOn(int threads) {
        for (int k = 1; k < Math.min(count, threads); k++) {
            POOL.execute(this);
        }
        runFrom(0);
        for (int waited = 0; waited < Threads.SPINS && ended.availablePermits() < count; waited++) {
            Thread.onSpinWait();
        }
        ended.acquireUninterruptibly(count);
        Threads.rethrow(failure.get());
    }

    @Override
    public void run() {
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
