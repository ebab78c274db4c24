package io.gridrcm.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.queue.RetryLoop;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.system.grid.GridRuns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Stream;

/** One job in one weather, both drawn from a seed. */
record Schedule(int seed, Function<Random, Work> kind) {
    private static final GridShape RELAYING = new GridShape(7, 3);

    /** What a cell of a test's matrix fits into, though two do not. */
    private static final long CELL_BYTES = 1 << 20;

    /**
     * @param failures why each attempt failed that did
     * @param waited whether the first attempt came later than the job
     */
    record Story(boolean done, List<String> failures, boolean waited, int strikes, int kills, long fingerprint) {}

    Weather.Storm storm() {
        return Weather.Storm.values()[seed % Weather.Storm.values().length];
    }

    Story playIn(Simulation simulation, JobFolder folder) throws IOException, InterruptedException, ExecutionException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Work work = kind.apply(random);
        GridTuning tuning = GridRuns.tinyTuning(random, random.nextBoolean());
        GridShape shape =
                random.nextInt(40) == 0 ? RELAYING : new GridShape(1 + random.nextInt(3), 1 + random.nextInt(3));
        Membership membership = simulation.freshMembership(nodeBytes(shape));
        Weather weather = simulation.brew(new Random(random.nextLong()), storm(), membership);
        Grid grid = simulation.grid(membership, weather, tuning);
        RetryLoop job = new RetryLoop(folder, grid);
        long submitted = simulation.millis();
        List<Long> attemptsAt = new ArrayList<>();

        Optional<String> lastFailure = simulation.run(() -> {
            try {
                job.run(
                        Demand.of(Footprint.ofOrdering(work.rows(), work.entries(), Options.defaults()), shape, false),
                        attempt -> {
                            attemptsAt.add(simulation.millis());
                            work.check().runOn(attempt);
                        });
                return Optional.empty();
            } catch (AttemptFailedException e) {
                return Optional.of(e.getMessage());
            }
        });

        assertThat(grid.nodes().status())
                .as("the nodes, once the job has ended")
                .allMatch(node -> node.cells() == 0);
        return new Story(
                lastFailure.isEmpty(),
                Stream.concat(job.retries().stream(), lastFailure.stream()).toList(),
                attemptsAt.get(0) > submitted,
                weather.strikes(),
                work.aftermath().check(lastFailure.isEmpty()),
                weather.fingerprint());
    }

    /** Most jobs need several nodes, but one that must go on without a node can. */
    private long nodeBytes(GridShape shape) {
        int sharing = Hosts.NODES.size() - (storm() == Weather.Storm.BREAKS_A_LINK ? 1 : 0);
        return CELL_BYTES * ((shape.cells() + sharing - 1) / sharing);
    }
}
