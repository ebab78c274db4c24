package io.gridrcm.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.JobRecord;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.system.simulation.Schedule.Story;
import io.gridrcm.system.simulation.Weather.Storm;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dgridrcm.schedules=1000} runs that many schedules, and {@code -Dgridrcm.seed=17} the one that failed. */
class SimulationTest {
    /** Every seed is played with each of these. */
    private static final Map<String, Function<Random, Work>> KINDS = Map.of(
            "ordering",
            Work::ordering,
            "deep ordering",
            Work::deepOrdering,
            "product",
            Work::product,
            "permutation",
            Work::permutation,
            "publishing",
            random -> SimulationTest.publishing.work(random));

    private static final String STATED_CAUSE = "node \\S+ (was silent|acknowledged nothing) .*|nothing moved .*"
            + "|cell \\d+ on node \\S+ failed: (it stopped|its node stopped it)|the link from \\S+ to \\S+ is broken"
            + "|cell \\d+ on node \\S+ failed: \\S+ the drafts were removed, .*";

    private static Simulation simulation;
    private static Publishing publishing;
    private static JobFolder folder;

    @BeforeAll
    static void startSimulation(@TempDir Path data, @TempDir Path outputs) throws Exception {
        publishing = new Publishing(outputs);
        simulation = new Simulation(publishing.outputRoot());
        try (JobStore store = new JobStore(data);
                Draft draft = store.draft()) {
            folder = draft.commit(JobRecord.of(1, true, Job.queued(draft.id(), List.of())));
        }
    }

    static Stream<Arguments> schedules() {
        Integer only = Integer.getInteger("gridrcm.seed");
        IntStream seeds =
                only == null ? IntStream.range(0, Integer.getInteger("gridrcm.schedules", 135)) : IntStream.of(only);
        return seeds.boxed().flatMap(seed -> KINDS.keySet().stream().sorted().map(kind -> Arguments.of(kind, seed)));
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("schedules")
    void endsWithTheReferenceResultOrAStatedFailure(String kind, int seed) {
        Schedule schedule = new Schedule(seed, KINDS.get(kind));

        assertThatCode(() -> assertKeepsThePromises(schedule.storm(), schedule.playIn(simulation, folder)))
                .as("%s in the %s of -Dgridrcm.seed=%d", kind, schedule.storm(), seed)
                .doesNotThrowAnyException();
    }

    @Test
    void aSeedFixesTheSchedule() throws Exception {
        for (int seed = 0; seed < 2 * Storm.values().length; seed++) {
            assertThat(play(seed)).isEqualTo(play(seed));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void everyStormIsFelt(Storm storm) throws Exception {
        int seed = storm.ordinal();
        while (!wasFelt(storm, play(seed))) {
            seed += Storm.values().length;
            assertThat(seed).as("the first such seed").isLessThan(400);
        }
    }

    @Test
    void someKillsFallBetweenTwoFiles() throws Exception {
        int before = publishing.killsAmongFiles();
        for (int seed = 0; publishing.killsAmongFiles() == before; seed++) {
            assertThat(seed).as("the first such seed").isLessThan(50);
            new Schedule(seed, publishing::work).playIn(simulation, folder);
        }
    }

    private static void assertKeepsThePromises(Storm storm, Story story) {
        int allowed = switch (storm) {
            case NONE, DROPS_ONE, LATE_NODES -> 0;
            case CHOKES_A_LINK -> QueueLimits.DEFAULTS.maxAttempts();
            case DROPS, STRAGGLERS, STOPS_A_CELL, CUTS_OFF_A_NODE, BREAKS_A_LINK -> story.strikes();
        };
        assertThat(story.failures())
                .hasSizeLessThanOrEqualTo(allowed + story.kills())
                .allMatch(cause -> cause.matches(STATED_CAUSE));
        assertThat(story.done())
                .as("whether the job is done, after %s", story.failures())
                .isEqualTo(story.failures().size() < QueueLimits.DEFAULTS.maxAttempts());
    }

    private static boolean wasFelt(Storm storm, Story story) {
        return switch (storm) {
            case NONE, DROPS_ONE, DROPS, STRAGGLERS -> story.strikes() > 0;
            case STOPS_A_CELL, CUTS_OFF_A_NODE, BREAKS_A_LINK ->
                story.done() && !story.failures().isEmpty();
            case CHOKES_A_LINK -> !story.failures().isEmpty();
            case LATE_NODES -> story.waited();
        };
    }

    private static Story play(int seed) throws Exception {
        return new Schedule(seed, Work::ordering).playIn(simulation, folder);
    }
}
