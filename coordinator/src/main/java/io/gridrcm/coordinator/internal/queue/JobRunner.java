package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.DoesNotFitException;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.program.GridMatrix;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.Verdict;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one job from its input to its stored result, on the calling thread. */
final class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final double NANOS = 1e9;

    private final TrackedJob job;
    private final JobStore store;
    private final Attempts attempts;

    JobRunner(TrackedJob job, JobStore store, Grid grid, int maxAttempts) {
        this.job = job;
        this.store = store;

        attempts = new Attempts(job, grid, maxAttempts);
    }

    /**
     * Returns how the job ends, whatever goes wrong.
     *
     * @throws MustWaitException if it is to be run again later
     */
    UnaryOperator<Job> run() {
        try {
            // A job that brings the coordinator down must not do so at every start.
            if (attempts.areSpent()) {
                return gaveUp("the coordinator stopped during it");
            }
            if (job.live().underWay()) {
                job.save(record -> record.afterFailure("the coordinator died"));
            }
            return order(job.live());
        } catch (BadInputException e) {
            return failure(ErrorKind.BAD_INPUT, e.getMessage());
        } catch (DoesNotFitException e) {
            return failure(ErrorKind.TOO_LARGE, e.getMessage());
        } catch (AttemptFailedException e) {
            return gaveUp(e.getMessage());
        } catch (InterruptedException | CancellationException e) {
            return Job::cancelled;
        } catch (IOException e) {
            store.noteFailure(e);
            return failure(ErrorKind.SERVER, describe(e));
        } catch (OutOfMemoryError e) {
            return failure(ErrorKind.TOO_LARGE, "the coordinator ran out of memory");
        } catch (MustWaitException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error("Job {} met a fault", job.folder().id(), e);
            return failure(ErrorKind.SERVER, e.toString());
        }
    }

    /** Names the cause, and not the server's paths. */
    static String describe(IOException e) {
        return "the coordinator's disk failed: "
                + (e instanceof FileSystemException failed ? Printable.reason(failed) : e.getMessage());
    }

    private UnaryOperator<Job> order(JobRecord record) throws IOException, InterruptedException {
        JobOptions options = record.job().options();
        try (IdRoom room = new IdRoom();
                JobInput input = record.uploaded()
                        ? new UploadedInput(
                                job.folder(),
                                record.job(),
                                room,
                                () -> job.show(JobState.QUEUED, JobProgress.waiting(NodePool.HELD_BY_OTHERS)))
                        : new DistributedInput(record.job(), attempts)) {
            int rows = input.header().rows();
            Start start = input.start();
            Demand demand = new Demand(
                            rows, 2 * input.header().storedEntries(), options.toShape(), !record.uploaded(), 1)
                    .withIdBytes(input.idBytesOnNodes());
            Report report = attempts.run(
                    options.toOptions().needsOneMachine() ? demand.improving() : demand,
                    grid -> orderOn(grid, input, start, options));
            boolean ownIds = input.header().ownIds();
            return live -> live.done(report, ownIds);
        }
    }

    private Report orderOn(Attempt grid, JobInput input, Start start, JobOptions options) throws IOException {
        long began = System.nanoTime();
        Options wanted = options.toOptions().withStart(start);
        int rows = input.header().rows();
        show(JobProgress.of("loading", 0));
        List<String> warnings = input.loadInto(grid, share -> show(JobProgress.of("loading", share)));
        GridMatrix matrix = new GridMatrix(grid);
        double readSeconds = (System.nanoTime() - began) / NANOS;

        show(JobProgress.of("ordering", 0));
        GridMatrix.Ordered ordered = matrix.order(
                wanted,
                options.repeat(),
                (sweep, level, visited, labelled) -> show(new JobProgress(
                        labelled ? "ordering" : "searching", sweep, level, (double) visited / rows, null)));

        show(JobProgress.of("measuring", 0));
        Verdict verdict = new Verdict(wanted, matrix.measure(false), matrix.measure(true));
        if (verdict.keepsInput()) {
            matrix.restoreInputOrder();
        }
        job.folder().writeDensities(matrix.bin(false), matrix.bin(true));
        store(matrix);
        if (input.header().ownIds()) {
            storeIds(grid, input);
        }

        return new Report(
                rows,
                matrix.edges(),
                ordered.components(),
                ordered.pseudoDiameter(),
                verdict.before(),
                verdict.after(),
                "grid",
                ordered.figures(),
                new Report.Seconds(readSeconds, ordered.seconds(), (System.nanoTime() - began) / NANOS),
                input.header().format(),
                Warnings.of(warnings, matrix.wasSymmetrised(), verdict));
    }

    private void store(GridMatrix matrix) throws IOException {
        for (boolean inverse : List.of(false, true)) {
            show(JobProgress.of("storing", inverse ? 0.5 : 0));
            try (StoredList.Writer file = job.folder().writePermutation(inverse)) {
                matrix.fetch(inverse, file::append);
                file.commit();
            }
        }
    }

    /** In the new order, so that a download is one pass over a file, and needs no table of ids. */
    private void storeIds(Attempt grid, JobInput input) throws IOException {
        try (StoredList oldOfNew = job.folder().readPermutation(false);
                StoredText.Writer file = job.folder().writeIds()) {
            for (int[] vertices = oldOfNew.next(); vertices.length > 0; vertices = oldOfNew.next()) {
                input.listIds(grid, vertices, file);
            }
            file.commit();
        }
    }

    private void show(JobProgress progress) {
        job.show(JobState.RUNNING, progress);
    }

    private static UnaryOperator<Job> gaveUp(@Nullable String lastCause) {
        return live -> live.failed(ErrorKind.CLUSTER, "gave up after attempt " + live.attempts() + ": " + lastCause);
    }

    private static UnaryOperator<Job> failure(ErrorKind kind, @Nullable String cause) {
        return live -> live.failed(kind, String.valueOf(cause));
    }
}
