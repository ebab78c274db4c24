package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.run.Attempts;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.run.TrackedJob;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Lets the simulation give a job work of its own choice. It lies in this package to reach {@link Attempts}. */
public final class RetryLoop {
    /** Work on a grid of fresh cells. */
    public interface Work {
        void runOn(Attempt grid) throws IOException;
    }

    private final TrackedJob job;
    private final Grid grid;

    /** Begins a new job in that folder. */
    public RetryLoop(JobFolder folder, Grid grid) {
        job = new TrackedJob(folder, JobRecord.of(1, true, Job.queued(folder.id(), List.of())));
        this.grid = grid;
    }

    /** Returns once an attempt has carried the work through. A job that is postponed keeps the calling thread. */
    public void run(Demand demand, Work work) throws IOException, InterruptedException {
        while (true) {
            try {
                new Attempts(job, grid, QueueLimits.DEFAULTS.maxAttempts()).run(demand, attempt -> {
                    work.runOn(attempt);
                    return attempt;
                });
                return;
            } catch (MustWaitException e) {
                CompletableFuture<Boolean> resumed = new CompletableFuture<>();
                grid.nodes().postpone(job.sequence(), () -> resumed.complete(true));
                resumed.join();
            }
        }
    }

    /** Why each attempt but the last was given up. */
    public List<String> retries() {
        List<Job.Retry> retries = job.view().retries();
        return retries == null
                ? List.of()
                : retries.stream().map(Job.Retry::cause).toList();
    }
}
