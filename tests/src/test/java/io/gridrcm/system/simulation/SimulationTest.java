package io.gridrcm.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.system.grid.GridRuns;
import io.gridrcm.testing.TestGraph;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dgridrcm.schedules=1000} runs that many schedules, and {@code -Dgridrcm.seed=17} the one that failed. */
class SimulationTest {
    private static final GridShape RELAYING = new GridShape(7, 3);
    private static final int ATTEMPTS = 3;
    private static final String STATED_CAUSE = "node \\S+ was silent .*|the link from .* is broken"
            + "|cell \\d+ on node \\S+ failed: (it stopped|its node stopped it)";

    private static Simulation simulation;

    private record Story(boolean ordered, List<String> failures, int strikes, long fingerprint) {}

    @BeforeAll
    static void startSimulation() throws Exception {
        simulation = new Simulation();
    }

    static IntStream seeds() {
        Integer seed = Integer.getInteger("gridrcm.seed");
        return seed == null ? IntStream.range(0, Integer.getInteger("gridrcm.schedules", 150)) : IntStream.of(seed);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void endsWithTheReferencePermutationOrAStatedFailure(int seed) {
        assertThatCode(() -> {
                    Story story = play(seed);
                    assertThat(story.failures()).allMatch(cause -> cause.matches(STATED_CAUSE));
                    assertThat(story.failures().size())
                            .as("failures, of which each needs a fault")
                            .isLessThanOrEqualTo(story.strikes());
                    if (story.strikes() == 1 && stormOf(seed) == Weather.Storm.DROPS) {
                        assertThat(story.failures())
                                .as("failures for one lost message")
                                .isEmpty();
                    }
                })
                .as("the schedule of -Dgridrcm.seed=%d", seed)
                .doesNotThrowAnyException();
    }

    @Test
    void aSeedFixesTheSchedule() throws Exception {
        for (int seed = 0; seed < 3 * Weather.Storm.values().length; seed++) {
            assertThat(play(seed)).isEqualTo(play(seed));
        }
    }

    @Test
    void aStoppedCellOrADeafNodeEndsAnAttemptThatTheNextOneMakesGood() throws Exception {
        Set<Weather.Storm> unseen = EnumSet.of(Weather.Storm.STOPS_A_CELL, Weather.Storm.CUTS_OFF_A_NODE);
        for (int seed = 0; seed < 200 && !unseen.isEmpty(); seed++) {
            Story story = play(seed);
            if (story.ordered() && !story.failures().isEmpty()) {
                unseen.remove(stormOf(seed));
            }
        }
        assertThat(unseen).isEmpty();
    }

    private static Story play(int seed) throws Exception {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        TestGraph graph = TestGraph.random(seed);
        GridTuning tuning = GridRuns.tinyTuning(random, random.nextBoolean());
        Start start = GridRuns.randomStart(random, graph);
        Weather weather = simulation.brew(new Random(random.nextLong()), stormOf(seed));
        List<String> failures = new ArrayList<>();

        boolean ordered = simulation.run(() -> {
            while (failures.size() < ATTEMPTS) {
                GridShape shape = random.nextInt(20) == 0
                        ? RELAYING
                        : new GridShape(1 + random.nextInt(3), 1 + random.nextInt(3));
                try (Attempt attempt = simulation.start(new Layout(shape, graph.rows(), tuning.blockBits()), tuning)) {
                    GridRuns.assertOrdersLikeTheReference(attempt, graph, start, Method.RCM);
                    return true;
                } catch (AttemptFailedException e) {
                    failures.add(e.getMessage());
                }
            }
            return false;
        });

        assertThat(simulation.leftovers()).as("actors left behind").isEmpty();
        return new Story(ordered, failures, weather.strikes(), weather.fingerprint());
    }

    private static Weather.Storm stormOf(int seed) {
        return Weather.Storm.values()[seed % Weather.Storm.values().length];
    }
}
