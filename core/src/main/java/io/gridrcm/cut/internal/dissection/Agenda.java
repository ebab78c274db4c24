package io.gridrcm.cut.internal.dissection;

import io.gridrcm.threads.internal.Team;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Independent tasks that may add more, for all of a team's threads. The latest goes first, while its data is warm. */
final class Agenda {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int running;
    private boolean failed;

    void add(Runnable task) {
        lock.lock();
        try {
            waiting.push(task);
            changed.signal();
        } finally {
            lock.unlock();
        }
    }

    /** Runs tasks until none is left. The first failure stops the rest and is thrown. */
    void finish(Team team, long work) {
        team.forEach(team.threads(), work, thread -> {
            for (Runnable task = take(); task != null; task = take()) {
                boolean succeeded = false;
                try {
                    team.checkpoint();
                    task.run();
                    succeeded = true;
                } finally {
                    end(succeeded);
                }
            }
        });
    }

    /** Waits while a running task may still add one. */
    private @Nullable Runnable take() {
        lock.lock();
        try {
            while (waiting.isEmpty() && running > 0 && !failed) {
                changed.awaitUninterruptibly();
            }
            Runnable task = failed ? null : waiting.poll();
            running += task == null ? 0 : 1;
            return task;
        } finally {
            lock.unlock();
        }
    }

    private void end(boolean succeeded) {
        lock.lock();
        try {
            failed |= !succeeded;
            if (--running == 0 || failed) {
                changed.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }
}
