package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.Source;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.protocol.internal.message.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job as it was asked for, less its uploads. Its spec and options must be valid.
 *
 * @param paths the files under the nodes' data root, by operand, in the order of the kind's operands
 * @param listing the files that the paths stand for, if the coordinator sees them
 * @param key the client's idempotency key
 */
public record Submission(
        JobSpec spec,
        JobOptions options,
        Map<Operand, List<String>> paths,
        Outcome.@Nullable Listed listing,
        @Nullable String key) {
    public Submission withKey(@Nullable String idempotencyKey) {
        return new Submission(spec, options, paths, listing, idempotencyKey);
    }

    /** The job's first record. The paths come before the uploads among its inputs. */
    JobRecord toRecord(long sequence, Draft uploads, JobRecord.@Nullable Idempotency idempotency) {
        List<String> inputs = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        paths.forEach((operand, parts) -> {
            inputs.addAll(parts);
            sources.addAll(Collections.nCopies(parts.size(), new Source(operand.name(), false)));
        });
        inputs.addAll(uploads.names());
        sources.addAll(uploads.sources());
        Job job = Job.queued(uploads.id(), spec, inputs, options).with(JobState.QUEUED, JobProgress.WAITING_ITS_TURN);
        return JobRecord.of(sequence, sources, idempotency, job);
    }
}
