package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment. Programs depend on these names, which are those of the JSON; absent fields are left out.
 *
 * @param inputs the names of the uploaded files, and the paths under the data root
 * @param attempts counts from 1
 * @param retries absent unless an attempt was repeated
 * @param ownIds of a done job that has a permutation; see {@link #listsOwnIds}
 * @param errorKind {@code bad-input}, {@code too-large}, {@code cluster} or {@code server}
 */
public record Job(
        String id,
        @JsonUnwrapped JobSpec spec,
        JobState state,
        List<String> inputs,
        JobOptions options,
        Instant createdAt,
        @Nullable Instant endedAt,
        int attempts,
        @Nullable List<Retry> retries,
        @Nullable JobProgress progress,
        @Nullable Report report,
        @Nullable Boolean ownIds,
        @Nullable String error,
        @Nullable String errorKind) {

    /** When, and why, that attempt was given up for another. After a clean stop the next has the same number. */
    public record Retry(int attempt, Instant at, String cause) {}

    /** An ordering with no options. */
    public static Job queued(String id, List<String> inputs) {
        return queued(id, JobSpec.ORDERING, inputs, JobOptions.of(Kinds.ORDER, Arguments.NONE, Arguments.NONE));
    }

    public static Job queued(String id, JobSpec spec, List<String> inputs, JobOptions options) {
        return new Job(id, spec, JobState.QUEUED, inputs, options, now(), null, 1, null, null, null, null, null, null);
    }

    public String kind() {
        return spec.kind();
    }

    public List<String> results() {
        return spec.results();
    }

    /** This job as one of another spec. */
    public Job with(JobSpec other) {
        return new Job(
                id, other, state, inputs, options, createdAt, endedAt, attempts, retries, progress, report, ownIds,
                error, errorKind);
    }

    public Job with(JobState liveState, JobProgress newProgress) {
        return new Job(
                id,
                spec,
                liveState,
                inputs,
                options,
                createdAt,
                null,
                attempts,
                retries,
                newProgress,
                null,
                null,
                null,
                null);
    }

    public Job withAttempts(int count) {
        return withHistory(count, retries);
    }

    /** Notes why the latest attempt is repeated. */
    public Job withRetry(String cause) {
        List<Retry> all = new ArrayList<>(retries == null ? List.of() : retries);
        all.add(new Retry(attempts, now(), Printable.of(cause)));
        return withHistory(attempts, List.copyOf(all));
    }

    public Job done(Report found, boolean hasOwnIds) {
        return ended(JobState.DONE, found, results().contains(Result.PERMUTATION) ? hasOwnIds : null, null, null);
    }

    public Job failed(ErrorKind kind, String cause) {
        return ended(JobState.FAILED, null, null, Printable.of(cause), kind.toString());
    }

    public Job cancelled() {
        return ended(JobState.CANCELLED, null, null, null, null);
    }

    /** Whether the job is done, and its permutation is in the file's own ids. */
    public boolean listsOwnIds() {
        // Older stores leave it out where the format tells.
        return ownIds != null ? ownIds : report != null && report.text("format").equals("edge-list");
    }

    private Job withHistory(int count, @Nullable List<Retry> all) {
        return new Job(
                id, spec, state, inputs, options, createdAt, endedAt, count, all, progress, report, ownIds, error,
                errorKind);
    }

    private Job ended(
            JobState ending,
            @Nullable Report found,
            @Nullable Boolean hasOwnIds,
            @Nullable String cause,
            @Nullable String blame) {
        return new Job(
                id, spec, ending, inputs, options, createdAt, now(), attempts, retries, null, found, hasOwnIds, cause,
                blame);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
