package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.formats.internal.io.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The job queue, as the API uses it. Any thread may call it, and calls may block on the disk. */
public final class Jobs implements AutoCloseable {
    static final JobProgress WAITING_ITS_TURN = JobProgress.waiting("waiting for its turn");

    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final int SECONDS_TO_STOP = 5;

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
    private final ExecutorService runners;
    private final Queue<TrackedJob> ready =
            new PriorityBlockingQueue<>(1, Comparator.comparingLong(TrackedJob::sequence));
    private final PoolKeeper keeper;
    private final Map<String, TrackedJob> byId = new ConcurrentHashMap<>();
    private final List<Consumer<Job>> endListeners = new CopyOnWriteArrayList<>();
    private final Map<String, TrackedJob> byKey = new ConcurrentHashMap<>();
    private final Set<String> committing = new HashSet<>(); // by key, or by id for want of one
    private long lastSequence;
    private volatile boolean stopping;

    /** Picks up the stored jobs, and runs the unfinished ones again, at most {@code sideBySide} at once. */
    public Jobs(JobStore store, Grid grid, QueueLimits limits, int sideBySide) throws IOException {
        this.store = store;
        this.grid = grid;
        this.limits = limits;
        keeper = new PoolKeeper(grid.nodes(), store);
        runners = Executors.newFixedThreadPool(sideBySide, work -> new Thread(work, "gridrcm-job"));
        store.folders().stream()
                .map(TrackedJob::recover)
                .sorted(Comparator.comparingLong(TrackedJob::sequence))
                .forEach(this::track);
    }

    public QueueLimits limits() {
        return limits;
    }

    public synchronized boolean isFull() {
        return committing.size()
                        + byId.values().stream()
                                .filter(job -> !job.state().hasEnded())
                                .count()
                >= limits.maxLive();
    }

    public JobStore store() {
        return store;
    }

    /** Hears of each job as it ends. */
    public void onEnded(Consumer<Job> listener) {
        endListeners.add(listener);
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
        if (key == null || !byKey.containsKey(key)) {
            requireRoom();
        }
        return store.draft();
    }

    public Job submit(JobOptions options, Draft upload) throws IOException {
        return submit(options, upload, null);
    }

    /**
     * Queues a job whose parts have been written to the draft. The options must be valid. If a stored job has that
     * idempotency key, this returns it as it now is, and queues nothing.
     *
     * @throws KeyReusedException if that job had other options or inputs
     */
    public Job submit(JobOptions options, Draft upload, @Nullable String key) throws IOException {
        return accept(upload, true, key, Job.queued(upload.id(), upload.names(), options));
    }

    public Job submit(JobOptions options, List<String> paths) throws IOException {
        return submit(options, paths, null);
    }

    /** Queues a job whose parts lie under the nodes' data root. The key is as for an upload. */
    public Job submit(JobOptions options, List<String> paths, @Nullable String key) throws IOException {
        try (Draft draft = draft(key)) {
            return accept(draft, false, key, Job.queued(draft.id(), paths, options));
        }
    }

    public Optional<Job> find(String id) {
        return Optional.ofNullable(byId.get(id)).map(this::view);
    }

    /** Lists the jobs in those states from the newest, or from where an earlier page ended. */
    public Page list(Set<JobState> states, int limit, @Nullable String next) {
        if (next != null && !next.matches("[0-9a-f]{48}")) {
            throw new IllegalArgumentException("next: " + Printable.quote(next) + " comes from no page of this list");
        }
        List<TrackedJob> rest = byId.values().stream()
                .filter(job -> states.contains(job.state()))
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
        return job != null && end(job, Job::cancelled);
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
        JobRecord.Idempotency idempotency = job.idempotency();
        if (idempotency != null) {
            byKey.remove(idempotency.key(), job);
        }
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
        stopping = true;
        List<TrackedJob> running =
                byId.values().stream().filter(TrackedJob::hasRunner).toList();
        runners.shutdownNow();
        try {
            if (!runners.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                LOG.warn("A job is still running after {} s", SECONDS_TO_STOP);
            }
            running.forEach(Jobs::giveAttemptBack);
            keeper.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Submissions sync side by side, but for those with one key, which take turns. */
    private Job accept(Draft draft, boolean uploaded, @Nullable String key, Job job) throws IOException {
        JobRecord.Idempotency idempotency = key == null ? null : new JobRecord.Idempotency(key, draft.checksum());
        String claim = key == null ? job.id() : key;
        TrackedJob first;
        long sequence;
        synchronized (this) {
            awaitRelease(claim);
            first = key == null ? null : byKey.get(key);
            if (first == null) {
                requireRoom();
                committing.add(claim);
            }
            sequence = ++lastSequence;
        }
        if (first != null) {
            return repeated(first, idempotency, job);
        }
        try {
            return commit(
                    draft,
                    JobRecord.of(sequence, uploaded, idempotency, job.with(JobState.QUEUED, WAITING_ITS_TURN)),
                    claim);
        } catch (IOException e) {
            release(claim);
            throw store.noteFailure(e);
        } catch (RuntimeException | Error e) {
            release(claim);
            throw e;
        }
    }

    private Job commit(Draft draft, JobRecord record, String claim) throws IOException {
        draft.sync();
        TrackedJob tracked = new TrackedJob(draft.commit(record), record);
        Job accepted = view(tracked);
        synchronized (this) { // so that the job never counts twice against the limit
            track(tracked);
            release(claim);
        }
        return accepted;
    }

    private synchronized void awaitRelease(String claim) throws InterruptedIOException {
        try {
            while (committing.contains(claim)) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the coordinator is stopping");
        }
    }

    private synchronized void release(String claim) {
        committing.remove(claim);
        notifyAll();
    }

    private Job repeated(TrackedJob tracked, JobRecord.@Nullable Idempotency idempotency, Job repeat) {
        Job first = view(tracked);
        if (!first.options().equals(repeat.options())) {
            throw new KeyReusedException(first, "options");
        }
        if (!first.inputs().equals(repeat.inputs()) || !Objects.equals(tracked.idempotency(), idempotency)) {
            throw new KeyReusedException(first, "inputs");
        }
        return first;
    }

    private void track(TrackedJob job) {
        lastSequence = Math.max(lastSequence, job.sequence());
        byId.put(job.folder().id(), job);
        JobRecord.Idempotency idempotency = job.idempotency();
        if (idempotency != null) {
            byKey.put(idempotency.key(), job);
        }
        if (!job.state().hasEnded()) {
            enqueue(job);
        }
    }

    /** The next free thread goes to the earliest job, so one that was postponed does not lose its place. */
    private void enqueue(TrackedJob job) {
        ready.add(job);
        try {
            runners.execute(() -> run(ready.remove()));
        } catch (RejectedExecutionException stopped) {
            LOG.debug("Job {} waits for the next start", job.folder().id());
        }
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
            UnaryOperator<Job> ending = new JobRunner(job, store, grid, limits.maxAttempts()).run();
            if (!stopping) {
                end(job, ending);
            }
        } catch (MustWaitException e) {
            job.show(JobState.QUEUED, WAITING_ITS_TURN);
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

    private boolean end(TrackedJob job, UnaryOperator<Job> ending) {
        Optional<Job> ended = job.end(ending);
        ended.ifPresent(last -> {
            grid.nodes().forget(job.sequence());
            LOG.info("Job {} ended as {}{}", last.id(), last.state(), last.error() == null ? "" : ": " + last.error());
            endListeners.forEach(listener -> listener.accept(last));
            job.tellWatchers();
        });
        return ended.isPresent();
    }

    private void requireRoom() {
        if (isFull()) {
            throw new QueueFullException(limits.maxLive());
        }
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
