package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.Reservation;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.message.AttemptId;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a job grids until one of them carries its work through. The result is the same on any, so a retry is safe. */
final class Attempts {
    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

    /** Actors are named for their attempt, so no two in one process may have the same number. */
    private static final AtomicInteger GRIDS = new AtomicInteger();

    /** Work on a grid of fresh cells. */
    interface Work<T> {
        T on(Attempt grid) throws IOException;
    }

    private final TrackedJob job;
    private final Grid grid;
    private final int maxAttempts;
    private int enlarged; // how many attempts proved the estimate too low

    Attempts(TrackedJob job, Grid grid, int maxAttempts) {
        this.job = job;
        this.grid = grid;
        this.maxAttempts = maxAttempts;
    }

    /** Has a node look at the job's files. That is no attempt at the job, unless it fails. */
    <T> T inspect(long idBytes, Work<T> work) throws IOException, InterruptedException {
        Demand oneEmptyCell = new Demand(0, 0, new GridShape(1, 1), true, 1).withIdBytes(idBytes);
        if (!job.live().admitted()) {
            grid.nodes().admit(oneEmptyCell, this::showWaiting);
        }
        while (true) {
            try (Reservation memory = grid.nodes().reserve(oneEmptyCell, this::showWaiting);
                    Attempt attempt = start(memory)) {
                return work.on(attempt);
            } catch (AttemptFailedException e) {
                job.save(JobRecord::withFailedInspection);
                giveUpIfSpent(e);
            }
        }
    }

    <T> T run(Demand estimate, Work<T> work) throws IOException, InterruptedException {
        if (!job.live().admitted()) {
            grid.nodes().admit(estimate, this::showWaiting);
            job.save(JobRecord::asAdmitted);
        }
        while (true) {
            Demand demand = estimate.doubled(enlarged);
            try (Reservation memory = grid.nodes().reserve(demand, this::showWaiting)) {
                job.save(JobRecord::withNextAttempt);
                try (Attempt attempt = start(memory)) {
                    return work.on(attempt);
                }
            } catch (AttemptFailedException e) {
                if (e.isOutOfMemory()) {
                    // The estimate was wrong, so the admission was too. Doubling ends in a fit or a refusal.
                    LOG.info(
                            "Job {} needs more memory than was estimated: {}",
                            job.folder().id(),
                            e.getMessage());
                    enlarged++;
                    grid.nodes().admit(estimate.doubled(enlarged), this::showWaiting);
                } else {
                    giveUpIfSpent(e);
                }
            }
        }
    }

    private Attempt start(Reservation memory) {
        return new Attempt(
                grid.system(), memory.plan(new AttemptId(job.folder().id(), GRIDS.incrementAndGet()), grid.tuning()));
    }

    boolean areSpent() {
        return job.live().attemptsBegun() - enlarged >= maxAttempts;
    }

    private void giveUpIfSpent(AttemptFailedException failure) throws IOException {
        if (areSpent()) {
            throw failure;
        }
        job.save(record -> record.afterFailure(String.valueOf(failure.getMessage())));
        LOG.warn(
                "Attempt {} at job {} failed, and another follows: {}",
                job.live().attemptsBegun(),
                job.folder().id(),
                failure.getMessage());
    }

    private void showWaiting(String reason) {
        job.show(JobState.QUEUED, JobProgress.waiting(reason));
    }
}
