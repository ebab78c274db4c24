package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.cli.internal.grid.InProcessGrid;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridMatrix;
import io.gridrcm.coordinator.internal.program.GridProgress;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static InProcessGrid grid;

    @BeforeAll
    static void startGrid() {
        grid = new InProcessGrid(2);
    }

    @AfterAll
    static void stopGrid() {
        grid.close();
    }

    static Stream<Arguments> workedCases() {
        return WorkedCase.all().stream()
                .flatMap(worked ->
                        Stream.of("1x1", "2x2", "2x3", "3x1", "7x7").map(shape -> Arguments.of(worked, shape)));
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void ordersTheWorkedCases(WorkedCase worked, String shape) throws IOException {
        GridTuning oneVertexABlock = new GridTuning(0, 1024, 8192, 256, 10_000, 1 << 20, WalkTuning.DEFAULT);
        try (Attempt attempt = grid.start(GridShape.parse(shape), worked.graph().rows(), oneVertexABlock)) {
            GridMatrix matrix = GridRuns.load(attempt, worked.graph());
            matrix.order(Options.defaults().withStart(worked.start()).withMethod(Method.RCM), 1, GridProgress.NONE);

            assertThat(GridRuns.fetch(matrix, false)).isEqualTo(worked.oldOfNew());
            assertThat(matrix.measure(true)).isEqualTo(worked.after());
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void agreesWithTheReferenceWithAndWithoutTheShortcut(int seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        TestGraph graph = TestGraph.random(seed);
        for (boolean shortcut : List.of(true, false)) {
            GridShape shape = new GridShape(1 + random.nextInt(4), 1 + random.nextInt(4));
            try (Attempt attempt = grid.start(shape, graph.rows(), GridRuns.tinyTuning(random, shortcut))) {
                Method method = random.nextBoolean() ? Method.RCM : Method.CM;
                GridRuns.assertOrdersLikeTheReference(attempt, graph, GridRuns.randomStart(random, graph), method);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5x5", "4x7", "7x3", "6x5"})
    void agreesWithTheReferenceOnGridsThatRelay(String shape) throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            TestGraph graph = TestGraph.random(seed);
            try (Attempt attempt =
                    grid.start(GridShape.parse(shape), graph.rows(), GridRuns.tinyTuning(random, true))) {
                GridRuns.assertOrdersLikeTheReference(attempt, graph, GridRuns.randomStart(random, graph), Method.RCM);
            }
        }
    }

    @Test
    void spendsNoSuperstepsOnSmallComponents() throws IOException {
        assertThat(superstepsForPairs(5000)).isEqualTo(superstepsForPairs(50));
    }

    @Test
    void givesTheSameOrderWhenRepeated() throws IOException {
        TestGraph graph = TestGraph.random(7);
        try (Attempt attempt = grid.start(new GridShape(2, 2), graph.rows(), GridTuning.DEFAULT)) {
            GridMatrix matrix = GridRuns.load(attempt, graph);
            matrix.order(Options.defaults(), 3, GridProgress.NONE);

            assertThat(GridRuns.fetch(matrix, false))
                    .isEqualTo(ReferenceRcm.order(graph, Start.AUTO, Method.RCM).oldOfNew());
        }
    }

    @Test
    void noticesAOneSidedEntry() throws IOException {
        TestGraph oneSided = TestGraph.parse(3, "0-1 1-2");
        for (TestGraph graph : List.of(oneSided, oneSided.mirrored())) {
            try (Attempt attempt = grid.start(new GridShape(2, 2), graph.rows(), GridTuning.DEFAULT)) {
                assertThat(GridRuns.load(attempt, graph).wasSymmetrised()).isEqualTo(graph == oneSided);
            }
        }
    }

    @Test
    void passesOnWhatTheReaderThrows() {
        try (Attempt attempt = grid.start(new GridShape(2, 2), 10, GridTuning.DEFAULT)) {
            assertThatThrownBy(() -> attempt.feed(sink -> {
                        throw new IOException("the disk is gone");
                    }))
                    .isInstanceOf(IOException.class)
                    .hasMessage("the disk is gone");
        }
    }

    private static long superstepsForPairs(int pairs) throws IOException {
        int[] from = IntStream.range(0, pairs).toArray();
        TestGraph graph = new TestGraph(
                2 * pairs, from, IntStream.of(from).map(v -> v + pairs).toArray());
        try (Attempt attempt = grid.start(new GridShape(2, 2), graph.rows(), GridTuning.DEFAULT)) {
            return GridRuns.load(attempt, graph)
                    .order(Options.defaults(), 1, GridProgress.NONE)
                    .figures()
                    .supersteps();
        }
    }
}
