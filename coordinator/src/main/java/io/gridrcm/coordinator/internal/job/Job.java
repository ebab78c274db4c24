package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Report;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment. Programs depend on these names, which are those of the JSON; absent fields are left out.
 *
 * @param inputs the names of the uploaded files, or the paths under the data root
 * @param attempts counts from 1
 * @param retries absent unless an attempt was repeated
 * @param ownIds present only where {@link #listsOwnIds} is not what the report's format implies
 * @param errorKind {@code bad-input}, {@code too-large}, {@code cluster} or {@code server}
 */
public record Job(
        String id,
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

    public static Job queued(String id, List<String> inputs, JobOptions options) {
        return new Job(id, JobState.QUEUED, inputs, options, now(), null, 1, null, null, null, null, null, null);
    }

    public Job with(JobState liveState, JobProgress newProgress) {
        return new Job(
                id,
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
        return new Job(
                id, state, inputs, options, createdAt, endedAt, count, retries, progress, report, ownIds, error,
                errorKind);
    }

    /** Notes why the latest attempt is repeated. */
    public Job withRetry(String cause) {
        List<Retry> all = new ArrayList<>(retries == null ? List.of() : retries);
        all.add(new Retry(attempts, now(), Printable.of(cause)));
        return new Job(
                id,
                state,
                inputs,
                options,
                createdAt,
                endedAt,
                attempts,
                List.copyOf(all),
                progress,
                report,
                ownIds,
                error,
                errorKind);
    }

    public Job done(Report result, boolean hasOwnIds) {
        Boolean stated = hasOwnIds == impliesOwnIds(result) ? null : hasOwnIds;
        return new Job(
                id,
                JobState.DONE,
                inputs,
                options,
                createdAt,
                now(),
                attempts,
                retries,
                null,
                result,
                stated,
                null,
                null);
    }

    public Job failed(ErrorKind kind, String cause) {
        return new Job(
                id,
                JobState.FAILED,
                inputs,
                options,
                createdAt,
                now(),
                attempts,
                retries,
                null,
                null,
                null,
                Printable.of(cause),
                kind.toString());
    }

    public Job cancelled() {
        return new Job(
                id,
                JobState.CANCELLED,
                inputs,
                options,
                createdAt,
                now(),
                attempts,
                retries,
                null,
                null,
                null,
                null,
                null);
    }

    /** Whether the job is done, and its permutation is in the file's own ids. */
    public boolean listsOwnIds() {
        return ownIds != null ? ownIds : report != null && impliesOwnIds(report);
    }

    /** What a job without {@code ownIds} means, as every job of the first release is. */
    private static boolean impliesOwnIds(Report report) {
        return report.format().equals("edge-list");
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
