package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.run.JobRunner;
import io.gridrcm.coordinator.internal.run.TrackedJob;
import io.gridrcm.coordinator.internal.store.JobStore;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The threads that run jobs, in their turn, and that see each to its end. */
public final class Runners {

    private static final Logger LOG = LoggerFactory.getLogger(Runners.class);
    private static final int SECONDS_TO_STOP = 5;

    private final JobStore store;
    private final Grid grid;
    private final int maxAttempts;
    private final ExecutorService threads;
    private final Queue<TrackedJob> ready =
            new PriorityBlockingQueue<>(1, Comparator.comparingLong(TrackedJob::sequence));
    private final List<Consumer<Job>> endListeners = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    Runners(JobStore store, Grid grid, int maxAttempts, int sideBySide) {
        this.store = store;
        this.grid = grid;
        this.maxAttempts = maxAttempts;
        threads = Executors.newFixedThreadPool(sideBySide, work -> new Thread(work, "gridrcm-job"));
    }

    void onEnded(Consumer<Job> listener) {
        endListeners.add(listener);
    }

    /** The next free thread goes to the earliest job, so one that was postponed does not lose its place. */
    void enqueue(TrackedJob job) {
        ready.add(job);
        try {
            threads.execute(() -> run(ready.remove()));
        } catch (RejectedExecutionException stopped) {
            LOG.debug("Job {} waits for the next start", job.folder().id());
        }
    }

    /** Returns whether this is the ending that counts. */
    boolean end(TrackedJob job, UnaryOperator<Job> ending) {
        Optional<Job> ended = job.end(ending);
        ended.ifPresent(last -> {
            grid.nodes().forget(job.sequence());
            LOG.info("Job {} ended as {}{}", last.id(), last.state(), last.error() == null ? "" : ": " + last.error());
            endListeners.forEach(listener -> listener.accept(last));
            job.tellWatchers();
        });
        return ended.isPresent();
    }

    /** Stops those of the jobs that are running, without ending them, and at no cost of an attempt. */
    void stop(Collection<TrackedJob> jobs) throws InterruptedException {
        stopping = true;
        List<TrackedJob> running = jobs.stream().filter(TrackedJob::hasRunner).toList();
        threads.shutdownNow();
        if (!threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
            LOG.warn("A job is still running after {} s", SECONDS_TO_STOP);
        }
        running.forEach(Runners::giveAttemptBack);
    }

    private void run(TrackedJob job) {
        if (job.beginRun()) {
            try {
                if (!stopping) {
                    runOrPostpone(job);
                }
            } finally {
                job.endRun();
            }
        }
        if (job.state().hasEnded()) {
            grid.nodes().forget(job.sequence()); // it may have joined the line just as it was cancelled
        }
    }

    private void runOrPostpone(TrackedJob job) {
        try {
            UnaryOperator<Job> ending = new JobRunner(job, store, grid, maxAttempts).run();
            if (!stopping) {
                end(job, ending);
            }
        } catch (MustWaitException e) {
            job.show(JobState.QUEUED, JobProgress.WAITING_ITS_TURN);
            grid.nodes().postpone(job.sequence(), () -> enqueue(job));
        }
    }

    private static void giveAttemptBack(TrackedJob job) {
        try {
            job.save(record -> record.underWay() ? record.afterCleanStop("the coordinator was stopped") : record);
        } catch (CancellationException ended) {
            LOG.debug("Job {} ended before the stop", job.folder().id());
        } catch (IOException e) {
            LOG.warn("The stop costs job {} an attempt: {}", job.folder().id(), e.toString());
        }
    }
}
