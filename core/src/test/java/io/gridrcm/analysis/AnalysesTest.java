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
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
