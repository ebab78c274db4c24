package io.gridrcm.protocol.internal.link;

import com.typesafe.config.Config;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.dispatch.MonitorableThreadFactory;
import org.apache.pekko.dispatch.ThreadPoolConfig;

/**
 * Runs the actors between a cell and a socket. They do less with a small frame than it costs to wake a thread, so a
 * thread that {@linkplain #carry carries} a frame runs them itself: the sender's as far as the socket, and the
 * selector's from there to the receiver's mailbox. All other work goes to the pool's own threads.
 */
public final class WirePool extends ThreadPoolExecutor {
    /** Enough for a frame to each of many peers. It keeps others' traffic from holding a thread for long. */
    static final int MOST_CARRIED = 64;

    private static final ThreadLocal<Carrier> CARRIER = ThreadLocal.withInitial(Carrier::new);

    private final boolean portable;

    /** Pekko makes this, as {@code gridrcm-cluster.conf} names the class. */
    public static final class Configurator extends ExecutorServiceConfigurator {
        private final int threads;
        private final boolean portable;

        public Configurator(Config dispatcher, DispatcherPrerequisites prerequisites) {
            super(dispatcher, prerequisites);
            threads = ThreadPoolConfig.scaledPoolSize(
                    1, dispatcher.getDouble("threads-per-core"), dispatcher.getInt("most-threads"));
            portable = dispatcher.getBoolean("portable");
        }

        @Override
        public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory factory) {
            ThreadFactory named =
                    factory instanceof MonitorableThreadFactory own ? own.withName(own.name() + "-" + id) : factory;
            return () -> new WirePool(threads, named, portable);
        }
    }

    /** Only {@code portable} tasks, which never block, may run on a thread that carries. */
    WirePool(int threads, ThreadFactory factory, boolean portable) {
        super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
        this.portable = portable;
    }

    /** Runs the action, and after it the tasks that it gives rise to. Call it with no lock held. */
    static void carry(Runnable action) {
        CARRIER.get().carry(action);
    }

    @Override
    public void execute(Runnable task) {
        if (!portable || !CARRIER.get().takeOn(task)) {
            super.execute(() -> carry(task));
        }
    }

    /** The tasks that one thread has taken on. */
    private static final class Carrier {
        private final Queue<Runnable> tasks = new ArrayDeque<>();
        private boolean carrying;
        private int taken;

        boolean takeOn(Runnable task) {
            return carrying && taken++ < MOST_CARRIED && tasks.add(task);
        }

        void carry(Runnable action) {
            if (carrying) {
                action.run();
                return;
            }
            carrying = true;
            taken = 0;
            try {
                action.run();
            } finally {
                while (!tasks.isEmpty()) {
                    runApart(tasks.remove());
                }
                carrying = false;
            }
        }

        /** A task's failure is not the carrier's, and ends where it would on a thread of the pool. */
        private static void runApart(Runnable task) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
        }
    }
}
