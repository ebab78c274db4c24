package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.cli.internal.grid.InProcessGrid;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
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
        try (Attempt attempt = grid.start(GridShape.parse(shape), oneVertexABlock)) {
            Matrix matrix = GridRuns.load(attempt, worked.graph());
            MatrixOrder order = MatrixOrder.of(matrix, Options.defaults().withStart(worked.start()));
            assertThat(GridRuns.oldOfNew(order)).isEqualTo(worked.oldOfNew());
            assertThat(Measures.of(matrix, order.newOfOld(), false, false).envelope())
                    .isEqualTo(worked.after());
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
            try (Attempt attempt = grid.start(shape, GridRuns.tinyTuning(random, shortcut))) {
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
            try (Attempt attempt = grid.start(GridShape.parse(shape), GridRuns.tinyTuning(random, true))) {
                GridRuns.assertOrdersLikeTheReference(attempt, graph, GridRuns.randomStart(random, graph), Method.RCM);
            }
        }
    }

    @Test
    void spendsNoSuperstepsOnSmallComponents() throws IOException {
        assertThat(superstepsForPairs(5000)).isEqualTo(superstepsForPairs(50));
    }

    @Test
    void findsTheComponentsOfALongPathInFewExchanges() throws IOException {
        TestGraph path = DeepGraphs.ribbon(new Random(1), 1, 1 << 14);
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
            Matrix graph = GridRuns.load(attempt, path);
            GridFigures cost = Workspaces.backendOf(graph)
                    .costOf(() -> assertThat(
                                    WeakComponents.lowestVertices(graph).reduce(Operator.MAX))
                            .isZero())
                    .orElseThrow();
            assertThat(cost.cells().get(0).messages()).isLessThan(1_000);
        }
    }

    @Test
    void givesTheSameOrderWhenRepeated() throws IOException {
        TestGraph graph = TestGraph.random(7);
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
            Matrix matrix = GridRuns.load(attempt, graph);
            for (int repeat = 0; repeat < 3; repeat++) {
                assertThat(GridRuns.oldOfNew(MatrixOrder.of(matrix, Options.defaults())))
                        .isEqualTo(ReferenceRcm.order(graph, Start.AUTO, Method.RCM)
                                .oldOfNew());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x1", "2x3"})
    void tellsItsListenerOfTheSweepsAndOfEveryVertex(String shape) throws IOException {
        TestGraph path = TestGraph.parse(4, "0-1 1-2 2-3");
        List<Long> heard = new CopyOnWriteArrayList<>();
        try (Attempt attempt = grid.start(GridShape.parse(shape), GridTuning.DEFAULT)) {
            MatrixOrder.of(
                    GridRuns.load(attempt, path),
                    Options.defaults().withProgress((sweep, vertices) -> heard.add(sweep > 0 ? vertices : -1)));
        }
        assertThat(heard).doesNotContain(-1L).endsWith(4L);
    }

    @Test
    void refusesAMethodThatNeedsOneCell() throws IOException {
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
            Matrix edge = GridRuns.load(attempt, TestGraph.parse(2, "0-1"));
            assertThatThrownBy(() -> MatrixOrder.of(edge, Options.defaults().withMethod(Method.AMD)))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageStartingWith("amd and fill need the whole graph on one node");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x1", "3x2"})
    void dissectsAsThreadsDo(String shape) throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            TestGraph graph = TestGraph.random(seed);
            Ordering expected = Reorder.order(graph.toGraph(), Method.ND);
            try (Attempt attempt = grid.start(GridShape.parse(shape), GridRuns.tinyTuning(new Random(seed), true))) {
                MatrixOrder order = MatrixOrder.of(
                        GridRuns.load(attempt, graph), Options.defaults().withMethod(Method.ND));
                assertThat(GridRuns.oldOfNew(order))
                        .isEqualTo(expected.permutation().oldOfNew());
                assertThat(order.components()).isEqualTo(expected.components());
            }
        }
    }

    @Test
    void noticesAOneSidedEntry() throws IOException {
        TestGraph oneSided = TestGraph.parse(3, "0-1 1-2");
        for (TestGraph graph : List.of(oneSided, oneSided.mirrored())) {
            try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
                assertThat(GridRuns.loadGraph(GridBackend.workspaceOn(attempt), graph)
                                .symmetrised())
                        .isEqualTo(graph == oneSided);
            }
        }
    }

    @Test
    void passesOnWhatTheReaderThrows() {
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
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
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
            return GridRuns.costOfOrdering(GridRuns.load(attempt, graph)).supersteps();
        }
    }
}
