package io.gridrcm.ordering.internal.degree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.testing.TestGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MinimumDegreeTest {
    @ParameterizedTest
    @EnumSource
    void fillsAboutAsLittleAsExactMinimumDegree(Score score) {
        long total = 0;
        long exactTotal = 0;
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = seed % 2 == 0 ? TestGraph.random(seed).toGraph() : random(20 + seed, 3, seed);
            long nonzeros = nonzeros(graph, order(graph, score));
            long exact = exactMinimumDegreeNonzeros(graph);

            assertThat((double) nonzeros).as("seed %d", seed).isLessThanOrEqualTo(1.3 * exact);
            total += nonzeros;
            exactTotal += exact;
        }
        assertThat((double) total).isLessThan(1.01 * exactTotal);
    }

    @ParameterizedTest
    @EnumSource
    void hubsThatAreSeldomPrunedAddLittleFill(Score score) {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = powerLaw(600, 2 + seed, seed);

            assertThat((double) nonzeros(graph, order(graph, score)))
                    .as("seed %d", seed)
                    .isLessThan(1.05 * exactMinimumDegreeNonzeros(graph));
        }
    }

    /** A checkpoint comes after a fixed amount of work. */
    @Test
    void theWorkOnAPowerLawGraphFollowsItsEdges() {
        int[] checkpoints = new int[2];
        for (int size = 0; size < checkpoints.length; size++) {
            int counter = size;
            Graph graph = powerLaw(size == 0 ? 10_000 : 40_000, 10, size);
            int[] oldOfNew = MinimumDegree.oldOfNew(
                    Graphs.adjacencyOf(graph), graph.vertices(), Score.DEGREE, () -> checkpoints[counter]++);

            assertThat(nonzeros(graph, oldOfNew)).isLessThan(Cholesky.of(graph).nonzeros() / 3);
        }
        assertThat(checkpoints[1]).isLessThan(5 * checkpoints[0]);
    }

    @Test
    void hubsAreRenumberedAndTheOrderIsInTheOldNumbers() {
        int n = 20_000;
        Graph graph = graph(n, 5 * n, e -> e / 5, e -> e / 5 / 500 * 500 + e % 5 * 100);

        // The graph is chordal. Only the last few leaves of each five hubs may come after them.
        assertThat((double) nonzeros(graph, order(graph, Score.DEGREE))).isLessThan(1.02 * (n + graph.edges()));
        assertThat(HubsFirst.pays(Graphs.adjacencyOf(graph))).isTrue();
    }

    @Test
    void aForestHasNoFill() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Graph forest = graph(300, 300, v -> v, v -> random.nextInt(v + 1));

            assertThat(nonzeros(forest, order(forest, Score.DEGREE))).isEqualTo(300 + forest.edges());
        }
    }

    @Test
    void meanFillBeatsDegreeOnAMesh() {
        int side = 16;
        int n = side * side * side;
        int[] steps = {1, side, side * side};
        Graph mesh = graph(n, 3 * n, e -> e / 3, e -> {
            int step = steps[e % 3];
            return e / 3 / step % side == side - 1 ? e / 3 : e / 3 + step;
        });

        assertThat(nonzeros(mesh, order(mesh, Score.MEAN_FILL))).isLessThan(nonzeros(mesh, order(mesh, Score.DEGREE)));
    }

    @Test
    void thePostorderKeepsEachComponentTogether() {
        Random random = new Random(1);
        Graph interleaved =
                graph(700, 2100, e -> e % 700, e -> e < 700 ? (e + 7) % 700 : e % 7 + 7 * random.nextInt(100));
        int[] oldOfNew = order(interleaved, Score.DEGREE);

        assertThat(IntStream.range(1, 700).filter(k -> oldOfNew[k] % 7 != oldOfNew[k - 1] % 7))
                .hasSize(6);
    }

    @Test
    void aHaloCountsInDegrees() {
        // The path 0 - 1 - 2, with the halo 3 and 4 at one end or the other.
        int[] startAtFirst = {0, 3, 5, 6, 7, 8};
        int[] atFirst = {1, 3, 4, 0, 2, 1, 0, 0};
        int[] startAtLast = {0, 1, 3, 6, 7, 8};
        int[] atLast = {1, 0, 2, 1, 3, 4, 2, 2};

        assertThat(MinimumDegree.oldOfNew(startAtFirst, atFirst, 3, Score.DEGREE, () -> {}))
                .containsExactly(2, 1, 0);
        assertThat(MinimumDegree.oldOfNew(startAtLast, atLast, 3, Score.DEGREE, () -> {}))
                .containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void ordersAllButTheHaloAndLeavesItsInputAlone(Score score) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int n = 1 + random.nextInt(200);
            int ordered = 1 + random.nextInt(n);
            int edges = random.nextInt(6 * n);
            boolean denseHalo = seed % 5 == 0;
            WeightedGraph lists = listsOf(graph(
                    n, edges, e -> random.nextInt(ordered), e -> denseHalo && e % 2 == 0 ? n - 1 : random.nextInt(n)));
            int[] neighbours = lists.neighbours.clone();

            int[] oldOfNew = MinimumDegree.oldOfNew(lists.start, neighbours, ordered, score, () -> {});

            assertThat(Arrays.stream(oldOfNew).sorted().toArray())
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, ordered).toArray());
            assertThat(neighbours).isEqualTo(lists.neighbours);
        }
    }

    @Test
    void ordersNothing() {
        assertThat(MinimumDegree.oldOfNew(new int[1], new int[0], 0, Score.DEGREE, () -> {}))
                .isEmpty();
    }

    @Test
    void denseRowsComeLast() {
        int n = 100_000;
        Graph stars = graph(n, n, v -> v, v -> v / 2500 * 2500);

        assertThat(Arrays.copyOfRange(order(stars, Score.DEGREE), n - 40, n))
                .isEqualTo(IntStream.range(0, 40).map(star -> 2500 * star).toArray());
    }

    @Test
    void aMillionComponentsAndADeepTreeNeedNoStack() {
        int n = 1_200_000;
        Graph pathAndDust = graph(n, 200_000, v -> v, v -> v + 1);

        assertThat(nonzeros(pathAndDust, order(pathAndDust, Score.DEGREE))).isEqualTo(n + 200_000);
    }

    @ParameterizedTest
    @EnumSource
    void blocksOfPivotsOrderAGraphWithoutASmallSeparator(Score score) {
        Graph graph = random(20_000, 3, 1);

        assertThat(nonzeros(graph, order(graph, score)))
                .isLessThan(Cholesky.of(graph).nonzeros() / 3);
    }

    @Test
    void aCheckpointCancels() {
        WeightedGraph lists = listsOf(random(20_000, 3, 1));

        assertThatThrownBy(() -> MinimumDegree.oldOfNew(lists.start, lists.neighbours, 20_000, Score.DEGREE, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static long exactMinimumDegreeNonzeros(Graph graph) {
        BitSet[] neighbours = new BitSet[graph.vertices()];
        Arrays.setAll(neighbours, v -> new BitSet());
        BitSet left = new BitSet();
        for (int v = 0; v < neighbours.length; v++) {
            Arrays.stream(graph.neighbours(v)).forEach(neighbours[v]::set);
            left.set(v);
        }
        long nonzeros = 0;
        while (!left.isEmpty()) {
            int pivot = left.stream()
                    .boxed()
                    .min(Comparator.comparingInt(v -> neighbours[v].cardinality()))
                    .orElseThrow();
            left.clear(pivot);
            nonzeros += 1 + neighbours[pivot].cardinality();
            for (int v : neighbours[pivot].stream().toArray()) {
                neighbours[v].or(neighbours[pivot]);
                neighbours[v].clear(v);
                neighbours[v].clear(pivot);
            }
        }
        return nonzeros;
    }

    private static int[] order(Graph graph, Score score) {
        WeightedGraph lists = listsOf(graph);
        return MinimumDegree.oldOfNew(lists.start, lists.neighbours, graph.vertices(), score, () -> {});
    }

    private static WeightedGraph listsOf(Graph graph) {
        return WeightedGraph.copyOf(Graphs.adjacencyOf(graph));
    }

    private static long nonzeros(Graph graph, int[] oldOfNew) {
        return Cholesky.of(graph, Permutation.wrapOldOfNew(oldOfNew)).nonzeros();
    }

    private static Graph random(int n, int edgesPerVertex, long seed) {
        Random random = new Random(seed);
        return graph(n, edgesPerVertex * n, e -> random.nextInt(n), e -> random.nextInt(n));
    }

    private static Graph powerLaw(int n, int edgesPerVertex, long seed) {
        Random random = new Random(seed);
        IntUnaryOperator end = e -> (int) (n * Math.pow(random.nextDouble(), 3));
        return graph(n, edgesPerVertex * n, end, end);
    }

    private static Graph graph(int n, int edges, IntUnaryOperator from, IntUnaryOperator to) {
        return Graph.fromCoo(
                n,
                IntStream.range(0, edges).map(from).toArray(),
                IntStream.range(0, edges).map(to).toArray());
    }
}
