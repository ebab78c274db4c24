package io.gridrcm.coordinator.internal.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One job's state, kept in step with its folder. The first ending wins, and nothing changes the job afterwards. An
 * ended job is read from its folder when asked for, so it holds almost no memory.
 *
 * <p>Writers take turns at {@code writing}, and hold it across the disk's syncs. Readers and progress never take it.
 */
public final class TrackedJob {
    private static final Logger LOG = LoggerFactory.getLogger(TrackedJob.class);

    private final JobFolder folder;
    private final long sequence;
    private final String kind;
    private final JobRecord.@Nullable Idempotency idempotency;
    private final Object writing = new Object();
    private final List<CompletableFuture<Boolean>> watchers = new ArrayList<>(0);
    private volatile JobState state;
    private volatile Instant endedAt;
    private volatile @Nullable JobRecord record; // null once the folder holds the ending
    private @Nullable Thread runner;

    /** What the next attempt asks for, if the last ran out of memory. A restart forgets it, and a cell counts again. */
    volatile @Nullable Demand enlarged;

    public TrackedJob(JobFolder folder, JobRecord record) {
        this.folder = folder;
        sequence = record.sequence();
        kind = record.job().kind();
        idempotency = record.idempotency();
        state = record.job().state();
        endedAt = Objects.requireNonNullElse(record.job().endedAt(), Instant.MAX);
        this.record = state.hasEnded() ? null : record;
    }

    /** Picks up a stored job. One whose record cannot be read shows as failed, and its files are left as they are. */
    public static TrackedJob recover(JobFolder folder) {
        try {
            JobRecord record = folder.load();
            if (!record.job().state().hasEnded()) {
                return new TrackedJob(
                        folder, record.with(record.job().with(JobState.QUEUED, JobProgress.WAITING_ITS_TURN)));
            }
            TrackedJob ended = new TrackedJob(folder, record);
            ended.tidy(ended.state);
            return ended;
        } catch (IOException | RuntimeException e) {
            Job job = damaged(folder, e);
            LOG.warn("Job {}: {}", job.id(), job.error());
            return new TrackedJob(folder, JobRecord.of(0, false, job));
        }
    }

    public JobFolder folder() {
        return folder;
    }

    public long sequence() {
        return sequence;
    }

    public JobRecord.@Nullable Idempotency idempotency() {
        return idempotency;
    }

    public String kind() {
        return kind;
    }

    public JobState state() {
        return state;
    }

    public boolean endedBefore(Instant instant) {
        return endedAt.isBefore(instant);
    }

    public Job view() {
        JobRecord held = record;
        try {
            return (held == null ? folder.load() : held).job();
        } catch (IOException | RuntimeException e) {
            return damaged(folder, e);
        }
    }

    /** The record of a job that is still live. */
    synchronized JobRecord live() {
        if (state.hasEnded()) {
            throw new CancellationException("the job has ended");
        }
        return requireNonNull(record);
    }

    /** Progress is not worth a write, since a restart begins the job again. */
    public synchronized void show(JobState liveState, JobProgress progress) {
        if (!state.hasEnded()) {
            record = live().with(live().job().with(liveState, progress));
            state = liveState;
        }
    }

    public void save(UnaryOperator<JobRecord> change) throws IOException {
        synchronized (writing) {
            JobRecord changed = change.apply(live());
            folder.save(changed);
            synchronized (this) {
                Job shown = live().job();
                record = changed.with(changed.job()
                        .with(
                                shown.state(),
                                Objects.requireNonNullElse(shown.progress(), JobProgress.WAITING_ITS_TURN)));
            }
        }
    }

    /** Ends the job, unless it has ended, and interrupts its runner. Returns the ending if it is this one. */
    public Optional<Job> end(UnaryOperator<Job> ending) {
        synchronized (writing) {
            if (state.hasEnded()) {
                return Optional.empty();
            }
            JobRecord ended = live().with(ending.apply(live().job()));
            try {
                folder.save(ended);
                tidy(ended.job().state());
                showEnding(ended.job(), null);
            } catch (IOException e) {
                // The folder still says that the job is live, and keeps the input, so a restart runs it again.
                boolean done = ended.job().state() == JobState.DONE;
                ended = done ? ended.with(ended.job().failed(ErrorKind.SERVER, JobRunner.describe(e))) : ended;
                showEnding(ended.job(), ended);
            }
            return Optional.of(ended.job());
        }
    }

    private synchronized void showEnding(Job ended, @Nullable JobRecord unsaved) {
        state = ended.state();
        record = unsaved;
        endedAt = requireNonNull(ended.endedAt());
        if (runner != null && !runner.equals(Thread.currentThread())) {
            runner.interrupt();
        }
    }

    /** Completes with true from {@link #tellWatchers}, or with false when the time is up. */
    public synchronized CompletableFuture<Boolean> watch(Duration atMost) {
        if (state.hasEnded()) {
            return CompletableFuture.completedFuture(true);
        }
        CompletableFuture<Boolean> watcher = new CompletableFuture<>();
        watchers.removeIf(CompletableFuture::isDone);
        watchers.add(watcher);
        return watcher.completeOnTimeout(false, atMost.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** For a job that has ended. */
    public void tellWatchers() {
        List<CompletableFuture<Boolean>> told;
        synchronized (this) {
            told = List.copyOf(watchers);
            watchers.clear();
        }
        told.forEach(watcher -> watcher.complete(true));
    }

    public void removeFrom(JobStore store) throws IOException {
        synchronized (writing) {
            store.remove(folder);
        }
    }

    /** Makes the calling thread the one that a cancellation interrupts. Returns false if the job has ended. */
    public synchronized boolean beginRun() {
        runner = state.hasEnded() ? null : Thread.currentThread();
        return runner != null;
    }

    public synchronized boolean hasRunner() {
        return runner != null;
    }

    /** A cancelled runner may have written a file after the ending, so this tidies again. */
    public void endRun() {
        synchronized (this) {
            if (Thread.currentThread().equals(runner)) {
                runner = null;
            }
        }
        synchronized (writing) {
            if (record == null) {
                tidy(state);
            }
        }
    }

    private void tidy(JobState ending) {
        try {
            if (folder.exists()) {
                folder.tidy(ending == JobState.DONE);
            }
        } catch (IOException e) {
            LOG.warn("Job {} leaves files behind: {}", folder.id(), e.toString());
        }
    }

    private static Job damaged(JobFolder folder, Exception e) {
        String cause = e instanceof JacksonException ? "job.json is no valid record" : e.getMessage();
        return Job.queued(folder.id(), List.of()).failed(ErrorKind.SERVER, "the job's folder is damaged: " + cause);
    }
}
