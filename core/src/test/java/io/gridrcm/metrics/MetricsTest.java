package io.gridrcm.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.testing.TestGraph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MetricsTest {
    @Test
    void theFactorIsWhatEliminationLeaves() {
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            Permutation order = someOrder(graph, seed);
            List<BitSet> columns = lowerColumns(graph, order);
            long nonzeros = 0;
            long flops = 0;
            for (BitSet column : columns) {
                column.stream()
                        .skip(1)
                        .forEach(row ->
                                column.stream().filter(below -> below > row).forEach(columns.get(row)::set));
                int count = column.cardinality();
                nonzeros += count;
                flops += (long) count * count;
            }

            assertThat(Cholesky.of(graph, order))
                    .as("seed %d", seed)
                    .isEqualTo(new Cholesky(nonzeros, BigInteger.valueOf(flops)));
            assertThat(SymbolicFactor.of(graph, order))
                    .as("seed %d", seed)
                    .isEqualTo(new SymbolicFactor(Cholesky.of(graph, order), height(columns), supernodes(columns)));
        }
    }

    /** The longest chain of columns in which each has an entry in the next one's row. */
    private static int height(List<BitSet> factor) {
        int[] chain = new int[factor.size()];
        for (int j = chain.length - 1; j >= 0; j--) {
            chain[j] = 1 + factor.get(j).stream().map(row -> chain[row]).max().orElseThrow();
        }
        return IntStream.of(chain).max().orElse(0);
    }

    /** Each begins at a column that is not simply what remains of its only child. */
    private static int supernodes(List<BitSet> factor) {
        int[] parent = IntStream.range(0, factor.size())
                .map(j -> factor.get(j).nextSetBit(j + 1))
                .toArray();
        int beginnings = 0;
        for (int j = 0; j < parent.length; j++) {
            int column = j;
            int[] children = IntStream.range(0, j)
                    .filter(child -> parent[child] == column)
                    .toArray();
            boolean continues = children.length == 1 && factor.get(j).stream().allMatch(factor.get(children[0])::get);
            beginnings += continues ? 0 : 1;
        }
        return beginnings;
    }

    @Test
    void theWavefrontCountsTheRowsThatHaveBegun() {
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            Permutation order = someOrder(graph, seed);
            BitSet begun = new BitSet();
            List<Integer> fronts = new ArrayList<>();
            for (BitSet column : lowerColumns(graph, order)) {
                begun.or(column);
                fronts.add(begun.get(fronts.size(), graph.vertices()).cardinality());
            }

            Wavefront wavefront = Wavefront.of(graph, order);

            double meanSquare = fronts.stream().mapToInt(f -> f * f).average().orElseThrow();
            assertThat(wavefront.max()).as("seed %d", seed).isEqualTo(Collections.max(fronts));
            assertThat(wavefront.rms()).as("seed %d", seed).isCloseTo(Math.sqrt(meanSquare), within(1e-9));
        }
    }

    @Test
    void aDenseFactorOfMillionsOfRowsIsCountedExactly() {
        int n = 3_100_000;
        Graph hubFirst = Graph.fromCoo(n, new int[n], IntStream.range(0, n).toArray());
        BigInteger squares = BigInteger.valueOf(n * (n + 1L))
                .multiply(BigInteger.valueOf(2L * n + 1))
                .divide(BigInteger.valueOf(6));

        assertThat(squares).isGreaterThan(BigInteger.valueOf(Long.MAX_VALUE));
        assertThat(Cholesky.of(hubFirst)).isEqualTo(new Cholesky(n * (n + 1L) / 2, squares));
        assertThat(Wavefront.of(hubFirst).rms()).isCloseTo(Math.sqrt(squares.doubleValue() / n), within(1e-3));
        assertThat(BandwidthBound.of(hubFirst)).isEqualTo(n / 2);
    }

    @Test
    void noOrderGoesBelowTheBound() {
        Random random = new Random(1);
        int tight = 0;
        for (int round = 0; round < 200; round++) {
            int n = 1 + random.nextInt(7);
            int entries = random.nextInt(3 * n);
            Graph graph = Graph.fromCoo(
                    n,
                    random.ints(entries, 0, n).toArray(),
                    random.ints(entries, 0, n).toArray());

            int best = bestBandwidth(graph, IntStream.range(0, n).toArray(), 0);

            assertThat(BandwidthBound.of(graph)).as("round %d", round).isLessThanOrEqualTo(best);
            tight += BandwidthBound.of(graph) == best ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(150);
    }

    @Test
    void aLargeMeshIsBoundedFromItsMiddle() {
        int side = 100;
        int[] from = IntStream.range(0, 2 * side * side).map(k -> k / 2).toArray();
        int[] to = IntStream.range(0, from.length)
                .map(k -> k % 2 == 0 ? k / 2 + side : k / 2 + 1)
                .map(v -> v % (side * side))
                .toArray();

        assertThat(BandwidthBound.of(Graph.fromCoo(side * side, from, to))).isBetween(side / 2, side);
    }

    @Test
    void theEmptyMatrixCostsNothing() {
        Graph empty = TestGraph.parse(0, "").toGraph();

        assertThat(Cholesky.of(empty)).isEqualTo(new Cholesky(0, BigInteger.ZERO));
        assertThat(Wavefront.of(empty)).isEqualTo(new Wavefront(0, 0));
        assertThat(BandwidthBound.of(empty)).isZero();
    }

    @Test
    void refusesAPermutationOfAnotherSize() {
        assertThatThrownBy(() -> Cholesky.of(TestGraph.parse(3, "0-1").toGraph(), Permutation.identity(2)))
                .hasMessage("the permutation has 2 entries, but the matrix has 3 rows");
    }

    private static Permutation someOrder(Graph graph, int seed) {
        return seed % 2 == 0 ? Rcm.order(graph).permutation() : Permutation.identity(graph.vertices());
    }

    /** The reordered lower triangle, with its diagonal. */
    private static List<BitSet> lowerColumns(Graph graph, Permutation order) {
        List<BitSet> columns = new ArrayList<>();
        for (int position = 0; position < graph.vertices(); position++) {
            BitSet column = new BitSet();
            IntStream.of(graph.neighbours(order.oldOf(position)))
                    .map(order::newOf)
                    .forEach(column::set);
            column.clear(0, position);
            column.set(position);
            columns.add(column);
        }
        return columns;
    }

    private static int bestBandwidth(Graph graph, int[] oldOfNew, int fixed) {
        if (fixed == oldOfNew.length) {
            return Envelope.of(graph, Permutation.wrapOldOfNew(oldOfNew)).bandwidth();
        }
        int best = Integer.MAX_VALUE;
        for (int k = fixed; k < oldOfNew.length; k++) {
            int[] swapped = oldOfNew.clone();
            swapped[fixed] = oldOfNew[k];
            swapped[k] = oldOfNew[fixed];
            best = Math.min(best, bestBandwidth(graph, swapped, fixed + 1));
        }
        return best;
    }
}
