package io.gridrcm.coordinator.internal.store;

import io.gridrcm.coordinator.internal.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * The content of a job's {@code job.json}. What format 1 lacks reads as zero, false or absent.
 *
 * @param format the version of the job folder's layout
 * @param sequence the job's place in the order of submission
 * @param uploaded whether the inputs lie in the job's folder, or under the nodes' data root
 * @param admitted whether a cluster has been found large enough for the job, which from then on only waits
 * @param attemptsBegun how many attempts have had cells, less those that a clean stop ended
 * @param underWay whether the last of them has cells still
 * @param enlarged how many of them proved the estimate of memory too low
 */
public record JobRecord(
        int format,
        long sequence,
        boolean uploaded,
        @Nullable Idempotency idempotency,
        boolean admitted,
        int attemptsBegun,
        boolean underWay,
        int enlarged,
        Job job) {
    public static final int FORMAT = 2;

    /** The client's key for a submission, and the {@link Draft#checksum} of what it sent. */
    public record Idempotency(String key, String checksum) {}

    public static JobRecord of(long sequence, boolean uploaded, Job job) {
        return of(sequence, uploaded, null, job);
    }

    public static JobRecord of(long sequence, boolean uploaded, @Nullable Idempotency idempotency, Job job) {
        return new JobRecord(FORMAT, sequence, uploaded, idempotency, false, 0, false, 0, job);
    }

    public JobRecord with(Job changed) {
        return with(admitted, attemptsBegun, underWay, enlarged, changed);
    }

    /** An attempt has cells, so the cluster is large enough. */
    public JobRecord withNextAttempt() {
        return with(true, attemptsBegun + 1, true, enlarged, job.withAttempts(attemptsBegun + 1));
    }

    /** An attempt failed before the job's size was known. */
    public JobRecord withFailedInspection() {
        return with(admitted, attemptsBegun + 1, false, enlarged, job.withAttempts(attemptsBegun + 1));
    }

    public JobRecord afterFailure(String cause) {
        return with(admitted, attemptsBegun, false, enlarged, job.withRetry(cause));
    }

    /** Gives the attempt back. */
    public JobRecord afterCleanStop(String cause) {
        return with(admitted, attemptsBegun - 1, false, enlarged, job.withRetry(cause));
    }

    /** The estimate was wrong, so the admission was too. */
    public JobRecord afterUnderestimate(String cause) {
        return with(false, attemptsBegun, false, enlarged + 1, job.withRetry(cause));
    }

    private JobRecord with(boolean isAdmitted, int begun, boolean isUnderWay, int timesEnlarged, Job changed) {
        return new JobRecord(
                FORMAT, sequence, uploaded, idempotency, isAdmitted, begun, isUnderWay, timesEnlarged, changed);
    }
}
