package io.gridrcm.coordinator.internal.run;

import static java.util.Objects.requireNonNull;

import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.nodes.DoesNotFitException;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.write.publish.StorageFailedException;
import io.gridrcm.graph.internal.block.RefusedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one job on the calling thread, and turns whatever goes wrong into its ending. */
public final class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    private final TrackedJob job;
    private final JobStore store;
    private final Attempts attempts;

    public JobRunner(TrackedJob job, JobStore store, Grid grid, int maxAttempts) {
        this.job = job;
        this.store = store;

        attempts = new Attempts(job, grid, maxAttempts);
    }

    /**
     * Returns how the job ends, whatever goes wrong.
     *
     * @throws MustWaitException if it is to be run again later
     */
    public UnaryOperator<Job> run() {
        try {
            // A job that brings the coordinator down must not do so at every start.
            if (attempts.areSpent()) {
                return gaveUp("the coordinator stopped during it");
            }
            if (job.live().underWay()) {
                job.save(record -> record.afterFailure("the coordinator died"));
            }
            return new RunningJob(job, attempts).run();
        } catch (BadInputException | RefusedException e) {
            return failure(ErrorKind.BAD_INPUT, e.getMessage());
        } catch (StorageFailedException e) {
            return failure(ErrorKind.SERVER, e.getMessage());
        } catch (DoesNotFitException e) {
            return failure(ErrorKind.TOO_LARGE, e.getMessage());
        } catch (AttemptFailedException e) {
            return gaveUp(e.getMessage());
        } catch (InterruptedException | CancellationException e) {
            return Job::cancelled;
        } catch (IOException e) {
            return diskFailed(e);
        } catch (UncheckedIOException e) {
            return diskFailed(requireNonNull(e.getCause()));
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

    private UnaryOperator<Job> diskFailed(IOException e) {
        store.noteFailure(e);
        return failure(ErrorKind.SERVER, describe(e));
    }

    private static UnaryOperator<Job> gaveUp(@Nullable String lastCause) {
        return live -> live.failed(ErrorKind.CLUSTER, "gave up after attempt " + live.attempts() + ": " + lastCause);
    }

    private static UnaryOperator<Job> failure(ErrorKind kind, @Nullable String cause) {
        return live -> live.failed(kind, String.valueOf(cause));
    }
}
