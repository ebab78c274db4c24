package io.gridrcm.coordinator.internal.store;

import io.gridrcm.coordinator.internal.job.Job;

/**
 * The content of a job's {@code job.json}.
 *
 * @param format the version of the job folder's layout
 * @param sequence the job's place in the order of submission
 * @param uploaded whether the inputs lie in the job's folder, or under the nodes' data root
 * @param admitted whether a cluster has been found large enough for the job, which from then on only waits
 * @param attemptsBegun how many attempts have had cells
 */
public record JobRecord(int format, long sequence, boolean uploaded, boolean admitted, int attemptsBegun, Job job) {
    public static final int FORMAT = 1;

    public static JobRecord of(long sequence, boolean uploaded, Job job) {
        return new JobRecord(FORMAT, sequence, uploaded, false, 0, job);
    }

    public JobRecord with(Job changed) {
        return new JobRecord(format, sequence, uploaded, admitted, attemptsBegun, changed);
    }

    public JobRecord asAdmitted() {
        return new JobRecord(format, sequence, uploaded, true, attemptsBegun, job);
    }

    public JobRecord withNextAttempt() {
        return new JobRecord(
                format, sequence, uploaded, admitted, attemptsBegun + 1, job.withAttempts(attemptsBegun + 1));
    }
}
