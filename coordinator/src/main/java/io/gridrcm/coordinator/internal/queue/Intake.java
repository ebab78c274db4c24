package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.run.TrackedJob;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lets submissions into the store: no more than the limit, and one for each idempotency key. */
final class Intake {
    private final JobStore store;
    private final int maxLive;
    private final LongSupplier live;
    private final Consumer<TrackedJob> accepted;
    private final Map<String, TrackedJob> byKey = new ConcurrentHashMap<>();
    private final Set<String> committing = new HashSet<>(); // by key, or by id for want of one
    private long lastSequence;

    /** Each job is given to {@code accepted}, and from then on is among those that {@code live} counts. */
    Intake(JobStore store, int maxLive, LongSupplier live, Consumer<TrackedJob> accepted) {
        this.store = store;
        this.maxLive = maxLive;
        this.live = live;
        this.accepted = accepted;
    }

    synchronized boolean isFull() {
        return committing.size() + live.getAsLong() >= maxLive;
    }

    Draft draft(@Nullable String key) {
        if (key == null || !byKey.containsKey(key)) {
            requireRoom();
        }
        return store.draft();
    }

    /**
     * Returns the new job as it was stored, or the key's earlier one as it now is, through {@code view}. Submissions
     * sync side by side, but for those with one key, which take turns.
     */
    Job accept(Submission submission, Draft draft, Function<TrackedJob, Job> view) throws IOException {
        String key = submission.key();
        JobRecord.Idempotency idempotency = key == null ? null : new JobRecord.Idempotency(key, draft.checksum());
        String claim = key == null ? draft.id() : key;
        TrackedJob first;
        JobRecord record;
        synchronized (this) {
            awaitRelease(claim);
            record = submission.toRecord(++lastSequence, draft, idempotency);
            first = key == null ? null : byKey.get(key);
            if (first == null) {
                requireRoom();
                committing.add(claim);
            }
        }
        if (first != null) {
            return repeated(first, view.apply(first), record);
        }
        try {
            draft.sync();
            if (submission.listing() != null) {
                draft.saveListing(submission.listing());
            }
            TrackedJob tracked = new TrackedJob(draft.commit(record), record);
            Job stored = view.apply(tracked);
            synchronized (this) { // so that the job never counts twice against the limit
                admit(tracked);
                release(claim);
            }
            return stored;
        } catch (IOException e) {
            release(claim);
            throw store.noteFailure(e);
        } catch (RuntimeException | Error e) {
            release(claim);
            throw e;
        }
    }

    /** Takes in a job that is in the store. */
    synchronized void admit(TrackedJob job) {
        lastSequence = Math.max(lastSequence, job.sequence());
        JobRecord.Idempotency idempotency = job.idempotency();
        if (idempotency != null) {
            byKey.put(idempotency.key(), job);
        }
        accepted.accept(job);
    }

    /** Frees the key of a job that has been removed. */
    void forget(TrackedJob job) {
        JobRecord.Idempotency idempotency = job.idempotency();
        if (idempotency != null) {
            byKey.remove(idempotency.key(), job);
        }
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

    private void requireRoom() {
        if (isFull()) {
            throw new QueueFullException(maxLive);
        }
    }

    private static Job repeated(TrackedJob tracked, Job first, JobRecord repeat) throws IOException {
        if (!askedBy(first).equals(askedBy(repeat.job()))) {
            throw new KeyReusedException(first, "options");
        }
        if (!first.inputs().equals(repeat.job().inputs())
                || !Objects.equals(tracked.idempotency(), repeat.idempotency())
                || !tracked.folder().load().allSources().equals(repeat.allSources())) {
            throw new KeyReusedException(first, "inputs");
        }
        return first;
    }

    /** A default counts the same whether it was given or not, and whichever release stored the job. */
    private static List<Object> askedBy(Job job) {
        JobSpec spec = job.spec();
        return List.of(
                spec.kind(),
                Optional.ofNullable(spec.output()),
                JobOptions.of(
                        Kinds.named(spec.kind()),
                        new Arguments(spec.arguments()),
                        job.options().textsOf(JobOptions.SHARED)));
    }
}
