package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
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
 * @param inputs the names of the uploaded files, and the paths under the data root
 * @param attempts counts from 1
 * @param retries absent unless an attempt was repeated
 * @param ownIds present only where {@link #listsOwnIds} is not what the report's format implies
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
        @JsonProperty("report") @Nullable JobReport anyReport,
        @Nullable Boolean ownIds,
        @Nullable String error,
        @Nullable String errorKind) {

    /** When, and why, that attempt was given up for another. After a clean stop the next has the same number. */
    public record Retry(int attempt, Instant at, String cause) {}

    public static Job queued(String id, List<String> inputs, JobOptions options) {
        return queued(id, JobSpec.ORDERING, inputs, options);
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

    /** The report of an ordering that is done. */
    public @Nullable Report report() {
        return anyReport instanceof OrderingReport ordering ? ordering.report() : null;
    }

    /** The report of a job of another kind that is done. */
    public @Nullable KindReport kindReport() {
        return anyReport instanceof KindReport report ? report : null;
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

    public Job done(Report result, boolean hasOwnIds) {
        return done(new OrderingReport(result, null), hasOwnIds);
    }

    public Job done(OrderingReport result, boolean hasOwnIds) {
        Boolean stated = hasOwnIds == impliesOwnIds(result.report()) ? null : hasOwnIds;
        return ended(JobState.DONE, result, stated, null, null);
    }

    public Job done(KindReport result) {
        return ended(JobState.DONE, result, null, null, null);
    }

    public Job failed(ErrorKind kind, String cause) {
        return ended(JobState.FAILED, null, null, Printable.of(cause), kind.toString());
    }

    public Job cancelled() {
        return ended(JobState.CANCELLED, null, null, null, null);
    }

    /** Whether the job is done, and its permutation is in the file's own ids. */
    public boolean listsOwnIds() {
        Report report = report();
        return ownIds != null ? ownIds : report != null && impliesOwnIds(report);
    }

    private Job withHistory(int count, @Nullable List<Retry> all) {
        return new Job(
                id, spec, state, inputs, options, createdAt, endedAt, count, all, progress, anyReport, ownIds, error,
                errorKind);
    }

    private Job ended(
            JobState ending,
            @Nullable JobReport report,
            @Nullable Boolean hasOwnIds,
            @Nullable String cause,
            @Nullable String blame) {
        return new Job(
                id, spec, ending, inputs, options, createdAt, now(), attempts, retries, null, report, hasOwnIds, cause,
                blame);
    }

    /** What a job without {@code ownIds} means, as every job of the first release is. */
    private static boolean impliesOwnIds(Report report) {
        return report.format().equals("edge-list");
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
