package io.gridrcm.graph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, the caller's among them. */
public final class Parallel {
    private static final int SPINS = 1 << 12;

    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Parallel::daemon);

    private Parallel() {}

    /** Runs the tasks {@code 0..tasks-1}, each once. The first failure stops the rest and is thrown. */
    public static void forEach(int tasks, int threads, IntConsumer task) {
        Tasks shared = new Tasks(tasks, task);
        List<Thread> helpers = new ArrayList<>();
        for (int k = 1; k < Math.min(tasks, threads); k++) {
            helpers.add(start(shared));
        }
        shared.run();
        helpers.forEach(Parallel::join);
        rethrow(shared.failure.get());
    }

    /**
     * As {@link #forEach}, for many short rounds: the threads outlive the call by a second, and one that wakes too late
     * for a task is not waited for.
     */
    public static void forEachOnPool(int tasks, int threads, IntConsumer task) {
        Tasks shared = new Tasks(tasks, task);
        for (int k = 1; k < Math.min(tasks, threads); k++) {
            POOL.execute(shared);
        }
        shared.run();
        for (int waited = 0; waited < SPINS && shared.ended.availablePermits() < tasks; waited++) {
            Thread.onSpinWait();
        }
        shared.ended.acquireUninterruptibly(tasks);
        rethrow(shared.failure.get());
    }

    /** Starts a thread that never keeps the JVM alive. */
    public static Thread start(Runnable work) {
        Thread thread = daemon(work);
        thread.start();
        return thread;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "gridrcm-worker");
        thread.setDaemon(true);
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

    /** Each thread that runs this takes tasks until none is left. */
    private static final class Tasks implements Runnable {
        final Semaphore ended = new Semaphore(0);
        final AtomicReference<Throwable> failure = new AtomicReference<>();
        private final AtomicInteger next = new AtomicInteger();
        private final int count;
        private final IntConsumer task;

        Tasks(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        @Override
        public void run() {
            int taken = 0;
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement(), taken++) {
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
}
