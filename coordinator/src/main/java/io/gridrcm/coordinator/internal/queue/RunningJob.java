package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.job.internal.Listener;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * What a kind has of a job while it runs it: its request, its folder, grids to run on, and a place to show progress.
 */
final class RunningJob implements Listener {
    private static final double NANOS = 1e9;

    private final TrackedJob job;
    private final JobRecord record;
    private final Attempts attempts;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    RunningJob(TrackedJob job, Attempts attempts) {
        this.job = job;
        this.attempts = attempts;
        record = job.live();
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / NANOS;
    }

    JobSpec spec() {
        return record.job().spec();
    }

    JobOptions options() {
        return record.job().options();
    }

    /** As it was when this run began. */
    JobRecord record() {
        return record;
    }

    JobFolder folder() {
        return job.folder();
    }

    Attempts attempts() {
        return attempts;
    }

    <T> T attempt(Demand demand, Attempts.Work<T> work) throws IOException, InterruptedException {
        return attempts.run(demand, work);
    }

    void show(JobProgress progress) {
        job.show(JobState.RUNNING, progress.withWarnings(List.copyOf(warnings)));
    }

    @Override
    public void warned(String warning) {
        warnings.add(warning);
        show(Objects.requireNonNullElse(job.view().progress(), JobProgress.of(JobProgress.COMPUTING, 0)));
    }

    @Override
    public void advanced(String activity, double share) {
        show(new JobProgress(
                JobProgress.COMPUTING, 0, 0, share, activity.equals(JobProgress.COMPUTING) ? null : activity));
    }

    /** For the coordinator's own memory. */
    void showWaiting() {
        job.show(JobState.QUEUED, JobProgress.waiting(NodePool.HELD_BY_OTHERS));
    }
}
