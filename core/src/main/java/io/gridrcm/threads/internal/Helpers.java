package io.gridrcm.threads.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A team's threads beside the caller's. After a round they spin for a moment, since waking a thread takes longer than a
 * level of a search, and another round usually follows.
 */
final class Helpers implements Runnable {
    /** Its threads sleep for a second before they end. */
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads.Daemon::new);

    private final int most;
    private final AtomicInteger awake = new AtomicInteger();
    private volatile @Nullable Tasks round;

    Helpers(int most) {
        this.most = most;
    }

    /** The caller takes tasks too, so a helper that comes too late for any is not waited for. */
    void share(Tasks tasks) {
        round = tasks;
        try {
            wake(Math.min(most, tasks.count() - 1));
            tasks.lead();
        } finally {
            round = null;
        }
    }

    @Override
    public void run() {
        do {
            for (int waited = 0; waited < Threads.SPINS; waited++) {
                Tasks open = openRound();
                if (open != null) {
                    open.help();
                    waited = 0;
                }
                Thread.onSpinWait();
            }
            awake.decrementAndGet();
        } while (openRound() != null && enlist(most)); // a round that has just begun may have counted on this thread
    }

    private void wake(int wanted) {
        try {
            while (enlist(wanted)) {
                POOL.execute(this);
            }
        } catch (OutOfMemoryError noMoreThreads) {
            awake.decrementAndGet(); // those that there are take all the tasks
        }
    }

    private @Nullable Tasks openRound() {
        Tasks tasks = round;
        return tasks != null && tasks.hasNext() ? tasks : null;
    }

    private boolean enlist(int wanted) {
        for (int now = awake.get(); now < wanted; now = awake.get()) {
            if (awake.compareAndSet(now, now + 1)) {
                return true;
            }
        }
        return false;
    }
}
