package io.gridrcm.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Graph;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.TestSpaces;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.testing.TestGraph;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
    private final Workspace space = Workspace.onThreads(2);
    private final Matrix path = space.matrix(TestGraph.parse(4, "0-1 1-2 2-3").toGraph());

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gridrcm.seeds", 100));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void partitionsAndDissectionsAreSoundAndIgnoreTheThreads(int seed) {
        Random random = new Random(seed * 7919L);
        CutChecks checks = new CutChecks(TestSpaces.tiny(random), random, 400);
        checks.partition();
        checks.dissection();
    }

    @Test
    void weightsMoveTheCut() {
        assertThat(Partition.of(path, space.vector(3, 1, 1, 1), 2, 0).sizes()).containsExactlyInAnyOrder(1, 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLightestPartIsAsHeavyAsTheBoundOrTheWeightsAllow(int seed) {
        Random random = new Random(seed * 7919L);
        int n = 5 + random.nextInt(5);
        int parts = 3 + random.nextInt(2);
        double[] weights = random.ints(n, 0, 20).asDoubleStream().toArray();
        double mean = DoubleStream.of(weights).sum() / parts;
        double heaviest = Math.max(Math.ceil(mean), Math.floor(1.25 * mean));
        double lightest = Math.min(Math.floor(mean), Math.ceil(0.75 * mean));
        double best = bestLightest(weights, 0, new double[parts], heaviest);
        Matrix a = space.matrix(Graph.fromCoo(
                n, random.ints(2 * n, 0, n).toArray(), random.ints(2 * n, 0, n).toArray()));

        if (best < 0) {
            assertThatThrownBy(() -> Partition.of(a, space.vector(weights), parts, 0.25))
                    .isInstanceOf(IllegalArgumentException.class);
        } else {
            assertThat(LongStream.of(
                            Partition.of(a, space.vector(weights), parts, 0.25).weights()))
                    .allMatch(weight -> weight >= Math.min(lightest, best) && weight <= heaviest);
        }
    }

    /** Of all ways to place the vertices from v on, or -1 if each makes a part too heavy. */
    private static double bestLightest(double[] weights, int v, double[] loads, double heaviest) {
        if (v == weights.length) {
            return DoubleStream.of(loads).min().orElseThrow();
        }
        double best = -1;
        for (int part = 0; part < loads.length; part++) {
            loads[part] += weights[v];
            if (loads[part] <= heaviest) {
                best = Math.max(best, bestLightest(weights, v + 1, loads, heaviest));
            }
            loads[part] -= weights[v];
        }
        return best;
    }

    @Test
    void takesOneTriangleWithItsDiagonal() {
        Matrix lower = space.matrix(4, 4, new int[] {0, 1, 2, 3}, new int[] {0, 0, 1, 2}, new double[] {-1, 9, 2, 9});
        assertThat(Partition.of(lower, 2, 0).cut()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 0.5, 1.5, Double.NaN})
    void refusesAnEdgeWithoutAWholeWeight(double weight) {
        assertThatThrownBy(() -> Partition.of(path.apply(Operator.TIMES, weight), 2, 0.03))
                .hasMessageStartingWith("each edge needs a whole weight");
    }

    @Test
    void refusesWhatCannotBeWithItsCause() {
        assertThatThrownBy(() -> Partition.of(path, 5, 0.03)).hasMessageStartingWith("4 vertices cannot make 5 parts");
        assertThatThrownBy(() -> Partition.of(path, space.vector(9, 1, 1, 1), 2, 0.03))
                .hasMessage("no balance exists: a vertex weighs 9, and each of 2 parts may weigh 6");
        assertThatThrownBy(() -> Partition.of(path, space.vector(1, 0.5, 1, 1), 2, 0.03))
                .hasMessageContaining("3 such weights");
        assertThatThrownBy(() -> Partition.of(path, space.filled(4, 1), 2, 0.03, 0))
                .hasMessage("the effort 0 is outside 1..100000");
    }
}
