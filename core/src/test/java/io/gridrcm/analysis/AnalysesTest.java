package io.gridrcm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.TestSpaces;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysesTest {
    private final Workspace space = Workspace.onThreads(2);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gridrcm.seeds", 120));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnalysisEqualsItsReference(int seed) {
        Random random = new Random(seed * 7919L);
        new AnalysisChecks(TestSpaces.tiny(random), random, seed % 20 == 0 ? 150 : 40).all();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFusedComponentsAreThoseOfThePlainProgram(int seed) {
        Matrix a =
                TestSpaces.tiny(new Random(seed)).matrix(TestGraph.random(seed).toGraph());

        assertThat(WeakComponents.lowestVertices(a).toArray(-1))
                .isEqualTo(WeakComponents.byHooking(a).toArray(-1));
    }

    /** A chain of diamonds doubles the paths at each, and a plain path beside it keeps one. */
    @Test
    void pathCountsBeyondADoublesRangeGiveTheRightBetweenness() {
        int diamonds = 1200;
        int tail = 2 * diamonds;
        int last = 3 * diamonds;
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        for (int v = 0; v < last; v += 3) {
            from.add(v).add(v).add(v + 1).add(v + 2);
            to.add(v + 1).add(v + 2).add(v + 3).add(v + 3);
        }
        for (int k = 0; k < tail; k++) {
            from.add(k == 0 ? 0 : last + k);
            to.add(last + k + 1);
        }
        Matrix a = space.matrix(Graph.fromCoo(
                last + tail + 1, from.build().toArray(), to.build().toArray()));

        double[] expected = IntStream.rangeClosed(0, last + tail)
                .mapToDouble(v -> v > last ? last + tail - v : v % 3 == 0 ? last - v : (last - v / 3 * 3 - 2) / 2.0)
                .toArray();
        expected[0] = 0;
        assertThat(Betweenness.of(a, 0).toArray(-1)).containsExactly(expected, within(1e-6));
    }

    @Test
    void componentsOfALongPathTakeFewRounds() {
        int n = 1 << 14;
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, new Random(1));
        int[] path = order.stream().mapToInt(v -> v).toArray();
        CountingBackend backend = new CountingBackend();
        Matrix a = Workspaces.access()
                .over(backend)
                .matrix(Graph.fromCoo(n, Arrays.copyOf(path, n - 1), Arrays.copyOfRange(path, 1, n)));

        Vector lowest = WeakComponents.byHooking(a);

        assertThat(backend.questions).isBetween(5, 30);
        assertThat(lowest.reduce(Operator.MAX)).isZero();
    }

    /** Every step along the path lowers all later vertices, if they were relaxed too soon. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 1.001, 1e200})
    void shortestPathsRelaxEachVertexOfAPathWithShortcutsAFewTimes(double shortcut) {
        int n = 20_000;
        AtomicInteger steps = new AtomicInteger();
        Workspace counted = Workspaces.access()
                .over(new ThreadedBackend(new Team(2, Grain.DEFAULT, steps::incrementAndGet), Long.MAX_VALUE));
        Matrix a = counted.matrix(
                n,
                n,
                IntStream.range(3, 2 * n).map(k -> k % 2 * (k / 2 - 1)).toArray(),
                IntStream.range(3, 2 * n).map(k -> k / 2).toArray(),
                IntStream.range(3, 2 * n)
                        .mapToDouble(k -> k % 2 == 1 ? 1 : shortcut * (k >> 1))
                        .toArray());

        double[] distances = ShortestPaths.distances(a, 0).toArray(-1);

        assertThat(distances).isEqualTo(IntStream.range(0, n).asDoubleStream().toArray());
        assertThat(steps.get())
                .as("a step for each round, and each 64 vertices in it")
                .isLessThan(10 * n);
    }

    @Test
    void oneHugeWeightLeavesTheBucketsNarrow() {
        int[] from = IntStream.range(0, 1000).toArray();
        double[] weights =
                IntStream.of(from).mapToDouble(v -> v == 7 ? 1e300 : 2).toArray();
        Matrix path = space.matrix(
                1001, 1001, from, IntStream.of(from).map(v -> v + 1).toArray(), weights);

        assertThat(ShortestPaths.bucketWidth(path)).isBetween(2.0, 20.0);
    }

    /** With hubs, and with weights of every size, so that windows are given up and edges are pointed by degree. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theFusedKernelsEqualThePlainProgramsOnSkewedGraphs(int seed) {
        Random random = new Random(seed);
        int n = 300;
        int[] hubs =
                random.doubles(3L * n).mapToInt(u -> (int) (n * Math.pow(u, 8))).toArray();
        int[] others = random.ints(hubs.length, 0, n).toArray();
        int orders = 1 << random.nextInt(10);
        double[] weights = random.doubles(hubs.length)
                .map(u -> Math.scalb(u, random.nextInt(orders)))
                .toArray();
        Matrix a = TestSpaces.tiny(random).matrix(n, n, hubs, others, weights).symmetrised();

        assertThat(ShortestPaths.distances(a, others[0]).toArray(-1))
                .isEqualTo(
                        ShortestPaths.byProducts(a, others[0], Double.MAX_VALUE).toArray(-1));
        assertThat(Triangles.count(a).toArray(-1))
                .isEqualTo(Triangles.byProducts(Vertices.simple(a)).toArray(-1));
    }

    @Test
    void shortestPathsRefuseANegativeWeightAndANaN() {
        for (double weight : new double[] {-0.5, Double.NaN}) {
            Matrix a = space.matrix(2, 2, new int[] {0}, new int[] {1}, new double[] {weight});

            assertThatThrownBy(() -> ShortestPaths.distances(a, 0)).hasMessageEndingWith("and one is " + weight);
        }
    }

    private static final class CountingBackend implements Backend {
        private final Backend threads = new ThreadedBackend(1);
        private int questions;

        @Override
        public void submit(Operation operation) {
            threads.submit(operation);
        }

        @Override
        public List<int[]> ask(Operation question) {
            questions++;
            return threads.ask(question);
        }

        @Override
        public void load(int matrix, MatrixSource source, Duplicates duplicates) throws IOException {
            threads.load(matrix, source, duplicates);
        }

        @Override
        public boolean loadGraph(int matrix, MatrixSource pattern) throws IOException {
            return threads.loadGraph(matrix, pattern);
        }

        @Override
        public int cells() {
            return 1;
        }

        @Override
        public int chunkEntries() {
            return threads.chunkEntries();
        }
    }
}
