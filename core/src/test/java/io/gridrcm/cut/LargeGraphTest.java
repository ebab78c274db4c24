package io.gridrcm.cut;

import static io.gridrcm.cut.Partition.DEFAULT_EFFORT;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.CutRequest;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Multilevel;
import io.gridrcm.cut.internal.Partitioning;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.internal.dissection.NestedDissection;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the steps for a graph that one cell cannot hold to the quality that one cell reaches. */
class LargeGraphTest {
    private static final int SIDE = 120;
    private static final long SMALL_CELL = 20_000;

    private final Workspace space = Workspace.onThreads(2);
    private final Random random = new Random(1);
    private final int[] rows = new int[2 * SIDE * (SIDE - 1)];
    private final int[] columns = new int[rows.length];

    LargeGraphTest() {
        List<Integer> name =
                new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());
        Collections.shuffle(name, random);
        int edge = 0;
        for (int v = 0; v < SIDE * SIDE; v++) {
            for (int u : new int[] {v % SIDE > 0 ? v - 1 : -1, v - SIDE}) {
                if (u >= 0) {
                    rows[edge] = name.get(v);
                    columns[edge++] = name.get(u);
                }
            }
        }
    }

    @Test
    void cutsAMesh() {
        assertCutsNearlyAsWell(mesh(SIDE * SIDE));
    }

    @Test
    void cutsAMeshAmongEmptyRows() {
        assertCutsNearlyAsWell(mesh(4 * SIDE * SIDE));
    }

    @Test
    void avoidsHeavyEdges() {
        double[] weights = random.ints(rows.length, 0, 3)
                .mapToDouble(lot -> lot == 0 ? 1000 : 1)
                .toArray();
        assertCutsNearlyAsWell(
                space.matrix(SIDE * SIDE, SIDE * SIDE, rows, columns, weights).symmetrised());
    }

    @Test
    void moreEffortCutsLess() {
        Matrix a = mesh(SIDE * SIDE);
        Vector ones = space.filled(a.rows(), 1);

        assertThat(IntStream.of(100, DEFAULT_EFFORT, 1)
                        .mapToLong(effort ->
                                Partition.of(a, ones, 16, 0.03, effort).cut()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void dissectsAMesh() {
        assertFillsAtMost(1.2, Graph.fromCoo(SIDE * SIDE, rows, columns));
    }

    @Test
    void dissectsAGraphWhoseHubsLeaveNoSmallSeparator() {
        int n = 8_000;
        int[] newcomers = IntStream.range(0, 4 * n).map(edge -> edge / 4).toArray();
        int[] known = new int[newcomers.length];
        for (int edge = 4; edge < known.length; edge++) {
            known[edge] = (random.nextBoolean() ? newcomers : known)[random.nextInt(edge)];
        }
        assertFillsAtMost(1.2, Graph.fromCoo(n, newcomers, known));
    }

    /** No side may hold nearly all of a graph, or the dissection would take a round for every few vertices. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 40, 200})
    void leavesAtMostSevenTenthsOnASideWhereNoSeparatorIsEven(int hubs) {
        int n = 40_000 / hubs;
        int[] pairs = IntStream.range(0, n * hubs).toArray();
        Graph graph = Graph.fromCoo(
                n,
                IntStream.of(pairs).map(k -> k / hubs).toArray(),
                IntStream.of(pairs).map(k -> k % hubs).toArray());

        Vector side = Multilevel.labels(
                new LargeGraph(space.matrix(graph), space.filled(n, 1), SMALL_CELL / 4), CutRequest.SEPARATION);

        assertThat(List.of(0, 1))
                .allMatch(half -> side.select(Operator.EQUAL, half).count() <= 0.7 * n);
        assertFillsAtMost(1.01, graph);
    }

    @Test
    void balancesPartsThatNoEdgeJoins() {
        int n = 61 * 30;
        int[] pairs = IntStream.range(0, n * 30).toArray();
        Matrix cliques = space.matrix(Graph.fromCoo(
                n,
                IntStream.of(pairs).map(k -> k / 30).toArray(),
                IntStream.of(pairs).map(k -> k / 900 * 30 + k % 30).toArray()));
        Matrix diagonal = space.pattern(50_000, 50_000, new int[0], new int[0]);

        assertThat(partition(cliques, 3, 0, SMALL_CELL).sizes()).containsOnly(n / 3);
        assertThat(partition(diagonal, 16, 0, SMALL_CELL).sizes()).containsOnly(50_000 / 16);
    }

    @ParameterizedTest
    @ValueSource(longs = {SMALL_CELL, LargeGraph.ONE_CELL})
    void leavesNoPartOfAMeshLight(long oneCell) {
        assertEven(partition(mesh(SIDE * SIDE), 64, 0.03, oneCell), 219, 231);
        assertEven(partition(mesh(2 * SIDE * SIDE), 64, 0.03, oneCell), 437, 463);
    }

    @ParameterizedTest
    @ValueSource(longs = {SMALL_CELL, LargeGraph.ONE_CELL})
    void fillsALightPartThatNoEdgeReaches(long oneCell) {
        int n = 20 * 50 + 10;
        int[] pairs = IntStream.range(0, n * 50)
                .filter(k -> k / 2500 * 50 + k % 50 < n)
                .toArray();
        Matrix cliques = space.matrix(Graph.fromCoo(
                n,
                IntStream.of(pairs).map(k -> k / 50).toArray(),
                IntStream.of(pairs).map(k -> k / 2500 * 50 + k % 50).toArray()));

        assertEven(partition(cliques, 21, 0.05, oneCell), 46, 50);
    }

    @ParameterizedTest
    @ValueSource(longs = {SMALL_CELL, LargeGraph.ONE_CELL})
    void tradesVerticesThatAreTooHeavyToMoveAlone(long oneCell) {
        Matrix a = mesh(SIDE * SIDE);
        double[] weights =
                random.ints(a.rows(), 0, 2).mapToDouble(lot -> 3 + 2 * lot).toArray();
        long mean = (long) DoubleStream.of(weights).sum() / 50;

        Partition found = Partitioning.of(new LargeGraph(a, space.vector(weights), oneCell), 50, 0, DEFAULT_EFFORT);

        assertThat(found.weights()).containsOnly(mean, mean + 1);
        assertThat(found.cut()).isLessThan(2 * partition(a, 50, 0.03, oneCell).cut());
    }

    private static void assertEven(Partition found, int lightest, int heaviest) {
        assertThat(IntStream.of(found.sizes())).allMatch(size -> size >= lightest && size <= heaviest);
    }

    private void assertCutsNearlyAsWell(Matrix a) {
        assertThat((double) partition(a, 16, 0.03, SMALL_CELL).cut())
                .isLessThan(1.3 * partition(a, 16, 0.03, LargeGraph.ONE_CELL).cut());
    }

    private Partition partition(Matrix a, int parts, double imbalance, long oneCell) {
        return Partitioning.of(new LargeGraph(a, space.filled(a.rows(), 1), oneCell), parts, imbalance, DEFAULT_EFFORT);
    }

    private void assertFillsAtMost(double timesOneCell, Graph graph) {
        assertThat((double) fill(graph, SMALL_CELL)).isLessThan(timesOneCell * fill(graph, LargeGraph.ONE_CELL));
    }

    private long fill(Graph graph, long oneCell) {
        int[] newOfOld = DoubleStream.of(new NestedDissection(DEFAULT_EFFORT, oneCell)
                        .places(space.matrix(graph))
                        .toArray(-1))
                .mapToInt(place -> (int) place)
                .toArray();
        return Cholesky.of(graph, Permutation.wrapNewOfOld(newOfOld)).nonzeros();
    }

    private Matrix mesh(int vertices) {
        return space.matrix(Graph.fromCoo(vertices, rows, columns));
    }
}
