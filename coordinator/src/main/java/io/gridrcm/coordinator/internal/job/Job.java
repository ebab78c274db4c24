package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Report;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment. Programs depend on these names, which are those of the JSON; absent fields are left out.
 *
 * @param inputs the names of the uploaded files, or the paths under the data root
 * @param attempts counts from 1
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
        @Nullable JobProgress progress,
        @Nullable Report report,
        @Nullable String error,
        @Nullable String errorKind) {

    public static Job queued(String id, List<String> inputs, JobOptions options) {
        return new Job(id, JobState.QUEUED, inputs, options, now(), null, 1, null, null, null, null);
    }

    public Job with(JobState liveState, JobProgress newProgress) {
        return new Job(id, liveState, inputs, options, createdAt, null, attempts, newProgress, null, null, null);
    }

    public Job withAttempts(int count) {
        return new Job(id, state, inputs, options, createdAt, endedAt, count, progress, report, error, errorKind);
    }

    public Job done(Report result) {
        return new Job(id, JobState.DONE, inputs, options, createdAt, now(), attempts, null, result, null, null);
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
                null,
                null,
                Printable.of(cause),
                kind.toString());
    }

    public Job cancelled() {
        return new Job(id, JobState.CANCELLED, inputs, options, createdAt, now(), attempts, null, null, null, null);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
