package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.run.TrackedJob;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The job queue, as the API uses it. Any thread may call it, and calls may block on the disk. */
public final class Jobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    /** Some jobs, newest first. {@code next} continues the list, unless it ends here. */
    public record Page(List<Job> jobs, @Nullable String next) {}

    /** What {@link #delete} did. */
    public enum Deletion {
        CANCELLED,
        REMOVED,
        NOT_FOUND
    }

    private final JobStore store;
    private final Grid grid;
    private final QueueLimits limits;
    private final Runners runners;
    private final Intake intake;
    private final PoolKeeper keeper;
    private final Map<String, TrackedJob> byId = new ConcurrentHashMap<>();

    /** Picks up the stored jobs, and runs the unfinished ones again, at most {@code sideBySide} at once. */
    public Jobs(JobStore store, Grid grid, QueueLimits limits, int sideBySide) throws IOException {
        this.store = store;
        this.grid = grid;
        this.limits = limits;
        keeper = new PoolKeeper(grid.nodes(), store);
        runners = new Runners(store, grid, limits.maxAttempts(), sideBySide);
        intake = new Intake(store, limits.maxLive(), this::countLive, this::track);
        store.folders().stream()
                .map(TrackedJob::recover)
                .sorted(Comparator.comparingLong(TrackedJob::sequence))
                .forEach(intake::admit);
    }

    public QueueLimits limits() {
        return limits;
    }

    public boolean isFull() {
        return intake.isFull();
    }

    public JobStore store() {
        return store;
    }

    /** Hears of each job as it ends. */
    public void onEnded(Consumer<Job> listener) {
        runners.onEnded(listener);
    }

    /**
     * Completes with true once the job has ended, or if there is none, and with false after {@code atMost}. It holds no
     * thread meanwhile. Continue on an executor of your own.
     */
    public CompletionStage<Boolean> whenEnded(String id, Duration atMost) {
        TrackedJob job = byId.get(id);
        return job == null ? CompletableFuture.completedFuture(true) : job.watch(atMost);
    }

    public Draft draft() {
        return draft(null);
    }

    /**
     * Begins an upload, or throws {@link QueueFullException} before a byte of it is read. The repeat of a key needs no
     * room.
     */
    public Draft draft(@Nullable String key) {
        return intake.draft(key);
    }

    /**
     * Queues a job whose uploads have been written to the draft. If a stored job has its idempotency key, this returns
     * that as it now is, and queues nothing.
     *
     * @throws KeyReusedException if that job had other options or inputs
     */
    public Job submit(Submission submission, Draft uploads) throws IOException {
        return intake.accept(submission, uploads, this::view);
    }

    /** Queues a job whose inputs all lie under the nodes' data root. */
    public Job submit(Submission submission) throws IOException {
        try (Draft draft = draft(submission.key())) {
            return submit(submission, draft);
        }
    }

    public Optional<Job> find(String id) {
        return Optional.ofNullable(byId.get(id)).map(this::view);
    }

    /** Lists the jobs of those kinds and states from the newest, or from where an earlier page ended. */
    public Page list(Predicate<String> kinds, Set<JobState> states, int limit, @Nullable String next) {
        if (next != null && !next.matches("[0-9a-f]{48}")) {
            throw new IllegalArgumentException("next: " + Printable.quote(next) + " comes from no page of this list");
        }
        List<TrackedJob> rest = byId.values().stream()
                .filter(job -> kinds.test(job.kind()) && states.contains(job.state()))
                .filter(job -> next == null || cursorOf(job).compareTo(next) < 0)
                .sorted(Comparator.comparingLong(TrackedJob::sequence)
                        .thenComparing(job -> job.folder().id())
                        .reversed())
                .toList();
        List<Job> page = rest.stream().limit(limit).map(this::view).toList();
        return new Page(page, rest.size() > limit ? cursorOf(rest.get(limit - 1)) : null);
    }

    public long count(JobState state) {
        return byId.values().stream().filter(job -> job.state() == state).count();
    }

    /** The folder of a job that is done, for its results. */
    public Optional<JobFolder> results(String id) {
        return Optional.ofNullable(byId.get(id))
                .filter(job -> job.state() == JobState.DONE)
                .map(TrackedJob::folder);
    }

    /** Returns whether there was such a job, and it was live. */
    public boolean cancel(String id) {
        TrackedJob job = byId.get(id);
        return job != null && runners.end(job, Job::cancelled);
    }

    /** Cancels a live job, or removes an ended one with its files. */
    public Deletion delete(String id) throws IOException {
        TrackedJob job = byId.get(id);
        if (job == null) {
            return Deletion.NOT_FOUND;
        }
        if (cancel(id)) {
            return Deletion.CANCELLED;
        }
        job.removeFrom(store);
        intake.forget(job);
        byId.remove(id);
        return Deletion.REMOVED;
    }

    /** Removes the jobs that ended longer ago than the retention, if the operator set one. */
    public void expire(Instant now) {
        Duration retention = limits.retention();
        for (TrackedJob job : byId.values()) {
            try {
                if (retention != null && job.endedBefore(now.minus(retention))) {
                    delete(job.folder().id());
                }
            } catch (IOException e) {
                LOG.warn(
                        "Job {} has expired, but cannot be removed: {}",
                        job.folder().id(),
                        e.toString());
            }
        }
    }

    /** Stops the running jobs without ending them, so that the next start runs them again, at no cost of an attempt. */
    @Override
    public void close() {
        try {
            runners.stop(byId.values());
            keeper.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void track(TrackedJob job) {
        byId.put(job.folder().id(), job);
        if (!job.state().hasEnded()) {
            runners.enqueue(job);
        }
    }

    private long countLive() {
        return byId.values().stream().filter(job -> !job.state().hasEnded()).count();
    }

    private Job view(TrackedJob tracked) {
        Job job = tracked.view();
        Optional<String> reason =
                job.state() == JobState.QUEUED ? grid.nodes().whyWaiting(tracked.sequence()) : Optional.empty();
        return reason.map(why -> job.with(JobState.QUEUED, JobProgress.waiting(why)))
                .orElse(job);
    }

    private static String cursorOf(TrackedJob job) {
        return HexFormat.of().toHexDigits(job.sequence()) + job.folder().id();
    }
}
