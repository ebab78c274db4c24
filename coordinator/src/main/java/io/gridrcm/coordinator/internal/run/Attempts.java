package io.gridrcm.coordinator.internal.run;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.DoesNotFitException;
import io.gridrcm.coordinator.internal.nodes.MustWaitException;
import io.gridrcm.coordinator.internal.nodes.Reservation;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.message.AttemptId;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a job grids until one of them carries its work through. The result is the same on any, so a retry is safe. */
public final class Attempts {
    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

    /** Actors are named for their attempt, so no two in one process may have the same number. */
    private static final AtomicInteger GRIDS = new AtomicInteger();

    /** A job that makes its nodes leave must come to an end too. */
    private static final int MOST_FREE_RETRIES = 100;

    private static final String UNDERESTIMATED = "it needed more memory than was estimated: ";

    /** Work on a grid of fresh cells. */
    public interface Work<T> {
        T on(Attempt grid) throws IOException;
    }

    private final TrackedJob job;
    private final Grid grid;
    private final int maxAttempts;

    public Attempts(TrackedJob job, Grid grid, int maxAttempts) {
        this.job = job;
        this.grid = grid;
        this.maxAttempts = maxAttempts;
    }

    /** Has a node look at the job's files. That is no attempt at the job, unless it fails. */
    public <T> T inspect(long idBytes, Work<T> work) throws IOException, InterruptedException {
        Demand oneEmptyCell =
                Demand.of(new Footprint(0, 0, 0), new GridShape(1, 1), true).withIdBytes(idBytes);
        while (true) {
            Reservation memory = reserve(oneEmptyCell);
            try (memory;
                    Attempt attempt = start(memory)) {
                return work.on(attempt);
            } catch (AttemptFailedException e) {
                job.save(JobRecord::withFailedInspection);
                account(e, memory);
            }
        }
    }

    /** Throws {@link MustWaitException} when the job is to be run again later. */
    public <T> T run(Demand estimate, Work<T> work) throws IOException, InterruptedException {
        while (true) {
            Reservation memory = reserveEnlarged(estimate);
            try (memory) {
                job.save(JobRecord::withNextAttempt);
                try (Attempt attempt = start(memory)) {
                    return work.on(attempt);
                }
            } catch (AttemptFailedException e) {
                if (e.isOutOfMemory()) { // doubling ends in a fit or a refusal
                    LOG.info(
                            "Job {} needs more memory than was estimated: {}",
                            job.folder().id(),
                            e.getMessage());
                    job.enlarged = memory.enlarged(e.neededBytes());
                    job.save(record -> record.afterUnderestimate(UNDERESTIMATED + e.getMessage()));
                } else {
                    account(e, memory);
                }
            }
        }
    }

    /** The last try has all that the cluster can give, unless that is known to be too little. */
    private Reservation reserveEnlarged(Demand estimate) throws InterruptedException {
        int times = job.live().enlarged();
        if (times == 0) {
            return reserve(estimate);
        }
        Demand doubled = Objects.requireNonNullElse(job.enlarged, estimate.doubled(times));
        try {
            return reserve(grid.nodes().mostOf(doubled));
        } catch (DoesNotFitException refusal) {
            String lack = doubled.isCounted() ? refusal.getMessage() : "the cluster has no more to give";
            throw lastShortage()
                    .map(cause -> new DoesNotFitException(cause + "; " + lack))
                    .orElse(refusal);
        }
    }

    /** What the cell said that last ran out of memory. */
    private Optional<String> lastShortage() {
        return Stream.ofNullable(job.live().job().retries())
                .flatMap(List::stream)
                .map(Job.Retry::cause)
                .filter(cause -> cause.startsWith(UNDERESTIMATED))
                .reduce((earlier, later) -> later)
                .map(cause -> cause.substring(UNDERESTIMATED.length()));
    }

    private Reservation reserve(Demand demand) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return grid.nodes().reserve(job.sequence(), demand, job.live().admitted());
    }

    private Attempt start(Reservation memory) {
        return new Attempt(
                grid.system(), memory.plan(new AttemptId(job.folder().id(), GRIDS.incrementAndGet()), grid.tuning()));
    }

    boolean areSpent() {
        JobRecord record = job.live();
        return record.attemptsBegun() - record.enlarged() >= maxAttempts;
    }

    /** Notes why another attempt follows, or throws the failure if none does. */
    private void account(AttemptFailedException failure, Reservation memory) throws IOException {
        failure.brokenLink().ifPresent(link -> grid.links().reportBroken(link.from(), link.to()));
        Job before = job.live().job();
        boolean mayBeFree = before.retries() == null || before.retries().size() < MOST_FREE_RETRIES;
        Optional<String> stop =
                memory.stoppedNode().filter(node -> mayBeFree).map(node -> "node " + node + " was stopped");
        if (stop.isEmpty() && areSpent()) {
            throw failure;
        }
        String cause = stop.orElse(String.valueOf(failure.getMessage()));
        LOG.warn("Attempt {} at job {} failed, and another follows: {}", before.attempts(), before.id(), cause);
        job.save(record -> stop.isPresent() ? record.afterCleanStop(cause) : record.afterFailure(cause));
    }
}
