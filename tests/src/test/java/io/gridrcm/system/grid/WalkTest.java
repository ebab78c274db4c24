package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.internal.grid.InProcessGrid;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.ordering.internal.grid.Swept;
import io.gridrcm.ordering.internal.grid.Walked;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs of many levels, whose narrow ones a single cell walks. */
class WalkTest {
    private static final GridShape SQUARE = new GridShape(2, 2);
    private static InProcessGrid grid;

    @BeforeAll
    static void startGrid() {
        grid = new InProcessGrid(2);
    }

    @AfterAll
    static void stopGrid() {
        grid.close();
    }

    static IntStream seeds() {
        return IntStream.range(0, 80);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void agreesWithTheReferenceWhereLevelsWidenAndNarrow(int seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        TestGraph graph = seed % 3 == 0 ? DeepGraphs.severalBulging(random) : DeepGraphs.bulging(random, 3);
        GridShape shape =
                seed % 20 == 1 ? new GridShape(7, 3) : new GridShape(1 + random.nextInt(3), 2 + random.nextInt(2));
        try (Attempt attempt = grid.start(shape, GridRuns.tinyTuning(random, random.nextBoolean()))) {
            GridRuns.assertOrdersLikeTheReference(attempt, graph, GridRuns.randomStart(random, graph), Method.RCM);
        }
    }

    /** Which shows that the test above, and the simulation, take the paths that they are meant to. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mostTinyTuningsWalkOnBothSidesOfABulge(boolean labelled) throws IOException {
        int seeds = 20;
        int changedOverAndBack = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            TestGraph graph = DeepGraphs.bulging(random, 1);
            Walked walked = sweep(graph, SQUARE, GridRuns.tinyTuning(random, true), labelled)
                    .get(0)
                    .walked();
            changedOverAndBack += walked.walks() > 1 && walked.levels() > 0 ? 1 : 0;
        }
        assertThat(changedOverAndBack).isGreaterThan(seeds / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x2", "2x2", "3x3"})
    void noCellPoolsMoreThanItsShareOrAQuarter(String name) throws IOException {
        GridShape shape = GridShape.parse(name);
        TestGraph ribbon = DeepGraphs.ribbon(new Random(shape.cells()), 6, 4_000);
        long bound = 2 * ribbon.toGraph().edges() / Math.max(4, shape.cells());

        List<Swept> cells = sweep(ribbon, shape, GridTuning.DEFAULT, true);

        assertThat(cells)
                .allSatisfy(
                        cell -> assertThat((long) cell.walked().mostPooled()).isLessThanOrEqualTo(bound));
        assertThat(cells.get(0).walked().mostPooled()).isPositive();
        assertThat(cells.get(0).walked().levels())
                .isGreaterThan(cells.stream().mapToInt(Swept::depth).max().orElseThrow() * 9 / 10);
    }

    @Test
    void aRibbonTakesFewerMessagesThanLevelsAndReportsItsProgress() throws IOException {
        int layers = 10_000;
        TestGraph ribbon = DeepGraphs.ribbon(new Random(1), 4, layers);
        List<Integer> levels = new CopyOnWriteArrayList<>();
        try (Attempt attempt = grid.start(SQUARE, GridTuning.DEFAULT)) {
            Matrix matrix = GridRuns.load(attempt, ribbon);
            GridFigures figures = GridRuns.costOfOrdering(matrix);

            assertThat(figures.messages()).isLessThan(layers);
            assertThat(GridRuns.oldOfNew(MatrixOrder.of(matrix, Options.defaults())))
                    .isEqualTo(Rcm.order(ribbon.toGraph(), Options.defaults())
                            .permutation()
                            .oldOfNew());

            sweep(matrix, ribbon, true, (level, visited) -> levels.add(level));
            assertThat(levels).isSorted().filteredOn(level -> level > 1_000).hasSizeGreaterThan(2);
        }
    }

    @Test
    void aShallowGraphIsNotClustered() throws IOException {
        TestGraph shallow = DeepGraphs.ribbon(new Random(1), 50, 100);
        assertThat(sweep(shallow, SQUARE, GridTuning.DEFAULT, true))
                .allMatch(cell -> cell.walked().equals(Walked.NOTHING));
    }

    private static List<Swept> sweep(TestGraph graph, GridShape shape, GridTuning tuning, boolean labelled)
            throws IOException {
        try (Attempt attempt = grid.start(shape, tuning)) {
            return sweep(GridRuns.load(attempt, graph), graph, labelled, Reporting.Reports.NONE);
        }
    }

    /** From the vertex of the first layer. */
    private static List<Swept> sweep(Matrix matrix, TestGraph graph, boolean labelled, Reporting.Reports reports) {
        Backend cells = Workspaces.backendOf(matrix);
        int order = Workspaces.idOf(matrix.workspace().empty(graph.rows()));
        cells.ask(new LabelStep.BeginLabels(order, Workspaces.idOf(matrix)));
        return cells
                .ask(new LabelStep.Sweep(order, graph.to()[0], labelled, graph.rows(), 1, matrix.count()), reports)
                .stream()
                .map(Swept::unpack)
                .toList();
    }
}
