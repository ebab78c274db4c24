package io.gridrcm.coordinator.internal.store;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.job.internal.order.OrderParameters;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a job's {@code job.json}. What format 1 lacks reads as zero, false or absent.
 *
 * @param format the version of the job folder's layout
 * @param sequence the job's place in the order of submission
 * @param uploaded whether the first input lies in the job's folder, or under the nodes' data root
 * @param sources one for each of the job's inputs; where absent, all are parts of the matrix, and lie together
 * @param admitted whether a cluster has been found large enough for the job, which from then on only waits
 * @param attemptsBegun how many attempts have had cells, less those that a clean stop ended
 * @param underWay whether the last of them has cells still
 * @param enlarged how many of them proved the estimate of memory too low
 */
public record JobRecord(
        int format,
        long sequence,
        boolean uploaded,
        @Nullable List<Source> sources,
        @Nullable Idempotency idempotency,
        boolean admitted,
        int attemptsBegun,
        boolean underWay,
        int enlarged,
        Job job) {
    public static final int FORMAT = 3;

    /** The client's key for a submission, and the {@link Draft#checksum} of what it sent. */
    public record Idempotency(String key, String checksum) {}

    /** Of a job whose inputs are the parts of one matrix. */
    public static JobRecord of(long sequence, boolean uploaded, Job job) {
        return new JobRecord(FORMAT, sequence, uploaded, null, null, false, 0, false, 0, job);
    }

    public static JobRecord of(long sequence, List<Source> sources, @Nullable Idempotency idempotency, Job job) {
        return new JobRecord(
                FORMAT, sequence, sources.get(0).uploaded(), sources, idempotency, false, 0, false, 0, job);
    }

    /** This record in the present format. Before format 3, an ordering's arguments stood only among its options. */
    public JobRecord migrated() {
        if (format >= 3 || !job.kind().equals(OrderKind.NAME)) {
            return this;
        }
        JobSpec spec = job.spec();
        Map<String, List<String>> arguments = new LinkedHashMap<>(
                job.options().textsOf(OrderParameters.OF_THE_METHOD).texts());
        if (spec.output() != null || spec.results().contains(Result.MATRIX)) {
            arguments.put(Result.MATRIX, List.of("true"));
        }
        return with(job.with(new JobSpec(spec.kind(), arguments, spec.results(), spec.output())));
    }

    /** The source of each of the job's inputs, whichever release stored it. */
    public List<Source> allSources() {
        return sources != null
                ? sources
                : Collections.nCopies(job.inputs().size(), new Source(Operand.MATRIX.name(), uploaded));
    }

    /** The files and folders under the data root, of all operands. */
    public List<String> paths() {
        List<Source> all = allSources();
        return IntStream.range(0, all.size())
                .filter(k -> !all.get(k).uploaded())
                .mapToObj(job.inputs()::get)
                .toList();
    }

    /** That operand's files under the data root; none if it was uploaded. */
    public List<String> pathsOf(Operand operand) {
        List<Source> all = allSources();
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k).equals(new Source(operand.name(), false)))
                .mapToObj(job.inputs()::get)
                .toList();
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
                FORMAT,
                sequence,
                uploaded,
                sources,
                idempotency,
                isAdmitted,
                begun,
                isUnderWay,
                timesEnlarged,
                changed);
    }
}
