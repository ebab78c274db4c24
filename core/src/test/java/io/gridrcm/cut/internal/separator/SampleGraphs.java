package io.gridrcm.cut.internal.separator;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Graphs for the tests of separators and dissections. */
public final class SampleGraphs {
    private SampleGraphs() {}

    /** One that shares out even the least work. */
    public static Team team(int threads) {
        return new Team(threads, new Grain(1, 1), () -> {});
    }

    /**
     * Joins each vertex {@code v} to {@code neighbour(v, k)} for each k below {@code tries}, where that is another
     * vertex.
     */
    public static WeightedGraph graph(int vertices, int tries, IntBinaryOperator neighbour) {
        LongStream.Builder edges = LongStream.builder();
        for (int v = 0; v < vertices; v++) {
            for (int k = 0; k < tries; k++) {
                int u = neighbour.applyAsInt(v, k);
                if (u != v && u >= 0 && u < vertices) {
                    edges.add((long) v * vertices + u).add((long) u * vertices + v);
                }
            }
        }
        long[] entries = edges.build().sorted().distinct().toArray();
        int[] start = new int[vertices + 1];
        Arrays.stream(entries).forEach(entry -> start[(int) (entry / vertices) + 1]++);
        Arrays.parallelPrefix(start, Integer::sum);
        int[] neighbours = Arrays.stream(entries)
                .mapToInt(entry -> (int) (entry % vertices))
                .toArray();
        return new WeightedGraph(
                start,
                neighbours,
                null,
                IntStream.range(0, vertices).map(v -> 1).toArray());
    }

    public static WeightedGraph mesh(int width, int height) {
        return graph(width * height, 2, (v, k) -> k == 0 ? v + width : v + Math.min(1, (v + 1) % width));
    }

    /** Scattered, banded, with hubs, with twins, a mesh or a clique, by turns. */
    public static WeightedGraph random(int seed, int mostVertices) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(random.nextInt(3) == 0 ? 12 : mostVertices);
        int tries = 1 + random.nextInt(4);
        return switch (seed % 6) {
            case 0 -> graph(n, tries, (v, k) -> random.nextInt(2 * n));
            case 1 -> graph(n, tries, (v, k) -> v + random.nextInt(20));
            case 2 -> graph(n, tries, (v, k) -> k == 0 ? v % 2 : random.nextInt(1 + random.nextInt(n)));
            case 3 -> graph(n, 9, (v, k) -> (v / 3 + k / 3 * (k / 3) * tries) * 3 + k % 3);
            case 4 -> mesh(5 * tries, 1 + n / (5 * tries));
            default -> graph(Math.min(n, 150), 150, (v, k) -> k);
        };
    }
}
