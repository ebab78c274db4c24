package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.Partition.DEFAULT_EFFORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionerTest {
    private static final Team ONE = new Team(1, Grain.DEFAULT, () -> {});

    @Test
    void findsAPlantedBalanceAlikeOnAnyThreads() {
        Team three = new Team(3, new Grain(1, 1), () -> {});
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 1 + random.nextInt(seed % 3 == 0 ? 800 : 10);
            int parts = 1 + random.nextInt(seed % 2 == 0 ? n : Math.min(n, 5));
            WeightedGraph graph = randomGraph(n, random);
            IntSummaryStatistics planted =
                    weights(graph, IntStream.range(0, n).map(v -> v % parts).toArray());
            int least = planted.getMin();
            int limit = planted.getMax();
            int[] partOf = new Partitioner(graph, parts, least, limit, DEFAULT_EFFORT, ONE).partition();
            assertValid(graph, partOf, parts, least, limit);
            assertThat(new Partitioner(graph, parts, least, limit, DEFAULT_EFFORT, three).partition())
                    .isEqualTo(partOf);
        }
    }

    @Test
    void refiningKeepsFixedVerticesAndNeverWorsens() {
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 1 + random.nextInt(200);
            int parts = 1 + random.nextInt(Math.min(n, 20));
            int movable = random.nextInt(n + 1);
            WeightedGraph graph = randomGraph(n, random);
            int[] before = IntStream.range(0, n).map(v -> v % parts).toArray();
            int least = weights(graph, before).getMin();
            int limit = weights(graph, before).getMax();
            int[] after = before.clone();
            new Partitioner(graph, parts, least, limit, DEFAULT_EFFORT, ONE).refine(after, movable);
            assertValid(graph, after, parts, least, limit);
            assertThat(Arrays.copyOfRange(after, movable, n)).isEqualTo(Arrays.copyOfRange(before, movable, n));
            assertThat(cut(graph, after)).isLessThanOrEqualTo(cut(graph, before));
        }
    }

    @Test
    void cutsAStarAPathAndLoneVerticesWell() {
        assertCutAtMost(forest(v -> v == 0 ? -1 : 0), 4, 15_000);
        assertCutAtMost(forest(v -> v == 0 ? -1 : 0), 2_000, 19_999);
        assertCutAtMost(forest(v -> v - 1), 4, 6);
        assertCutAtMost(forest(v -> -1), 7, 0);
    }

    @Test
    void refusesWithTheCause() {
        assertRefused(3, 9, "3 parts, but 2 vertices", 1, 1);
        assertRefused(2, 6, "one vertex alone weighs 7", 7, 1, 1);
        assertRefused(2, 4, "weigh 9 in all", 3, 3, 3);
        assertRefused(2, 5, "2 of the 3 heaviest vertices, and so weighs at least 6", 3, 3, 3);
        assertRefused(2, 7, "no way to divide the 4 vertices", 6, 4, 2, 2);
        int[] even = IntStream.rangeClosed(1, 61).map(v -> 2 * v).toArray();
        assertRefused(2, 1891, "found no 2 parts that weigh at most 1891 each, though they may exist", even);
    }

    private static void assertRefused(int parts, int limit, String cause, int... weights) {
        WeightedGraph graph = new WeightedGraph(new int[weights.length + 1], new int[0], null, weights);
        assertThatThrownBy(() -> new Partitioner(graph, parts, 0, limit, DEFAULT_EFFORT, ONE).partition())
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cause);
        if (parts <= weights.length) {
            assertValid(
                    graph,
                    new Partitioner(graph, parts, 0, limit, DEFAULT_EFFORT, ONE).attempt(),
                    parts,
                    0,
                    graph.totalWeight());
        }
    }

    private static void assertCutAtMost(WeightedGraph graph, int parts, int most) {
        int least = (int) (0.97 * graph.vertices() / parts);
        int limit = (int) (1.03 * graph.vertices() / parts);
        int[] partOf = new Partitioner(graph, parts, least, limit, DEFAULT_EFFORT, ONE).partition();
        assertValid(graph, partOf, parts, least, limit);
        assertThat(cut(graph, partOf)).isLessThanOrEqualTo(most);
    }

    private static void assertValid(WeightedGraph graph, int[] partOf, int parts, int least, int limit) {
        assertThat(Arrays.stream(partOf).distinct().sorted().toArray())
                .isEqualTo(IntStream.range(0, parts).toArray());
        assertThat(weights(graph, partOf).getMin()).isGreaterThanOrEqualTo(least);
        assertThat(weights(graph, partOf).getMax()).isLessThanOrEqualTo(limit);
    }

    private static IntSummaryStatistics weights(WeightedGraph graph, int[] partOf) {
        int[] weights = new int[Arrays.stream(partOf).max().orElseThrow() + 1];
        for (int v = 0; v < partOf.length; v++) {
            weights[partOf[v]] += graph.vertexWeights[v];
        }
        return Arrays.stream(weights).summaryStatistics();
    }

    private static int cut(WeightedGraph graph, int[] partOf) {
        int cut = 0;
        for (int v = 0; v < partOf.length; v++) {
            for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                cut += partOf[v] < partOf[graph.neighbours[at]] ? graph.edgeWeight(at) : 0;
            }
        }
        return cut;
    }

    /** Often disconnected, sometimes with hubs, and with vertices that weigh nothing. */
    private static WeightedGraph randomGraph(int n, SplittableRandom random) {
        int hubs = random.nextBoolean() ? n : 1 + n / 50;
        long[] edges = IntStream.range(0, random.nextInt(4 * n))
                .mapToLong(k -> (long) random.nextInt(hubs) * n + random.nextInt(n))
                .toArray();
        return graphOf(edges, random.ints(n, 0, 2 + random.nextInt(9)).toArray(), 5);
    }

    private static WeightedGraph forest(IntUnaryOperator parent) {
        int n = 20_000;
        long[] edges = IntStream.range(0, n)
                .filter(v -> parent.applyAsInt(v) >= 0)
                .mapToLong(v -> (long) v * n + parent.applyAsInt(v))
                .toArray();
        return graphOf(edges, IntStream.range(0, n).map(v -> 1).toArray(), 1);
    }

    /** An edge from u to v is given as {@code u * n + v}. */
    private static WeightedGraph graphOf(long[] edges, int[] weights, int heaviestEdge) {
        int n = weights.length;
        long[] entries = Arrays.stream(edges)
                .filter(e -> e / n != e % n)
                .flatMap(e -> Arrays.stream(new long[] {e, e % n * n + e / n}))
                .distinct()
                .sorted()
                .toArray();
        int[] start = new int[n + 1];
        int[] neighbours = new int[entries.length];
        int[] edgeWeights = new int[entries.length];
        for (int at = 0; at < entries.length; at++) {
            int v = (int) (entries[at] / n);
            start[v + 1]++;
            neighbours[at] = (int) (entries[at] % n);
            edgeWeights[at] = 1 + (v + neighbours[at]) % heaviestEdge;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        return new WeightedGraph(start, neighbours, edgeWeights, weights);
    }
}
