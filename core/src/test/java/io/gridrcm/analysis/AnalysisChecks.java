package io.gridrcm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds every analysis in a workspace to an obvious reference, on a random graph with loops and parallel edges. */
public final class AnalysisChecks {
    private static final double NO_EDGE = Double.POSITIVE_INFINITY;

    private final Random random;
    private final int n;
    private final double[][] weight; // of the lightest edge
    private final Matrix a;

    public AnalysisChecks(Workspace space, Random random, int mostVertices) {
        this.random = random;
        n = 1 + random.nextInt(mostVertices);
        int edges = n * new int[] {0, 1, 2, 3, 12}[random.nextInt(5)] / 2;
        int[] from = random.ints(edges, 0, n).toArray();
        int[] to = random.ints(edges, 0, n).toArray();
        double[] weights =
                random.ints(edges, 0, 20).mapToDouble(tenths -> tenths / 10.0).toArray();
        boolean directed = random.nextBoolean();
        weight = new double[n][n];
        Stream.of(weight).forEach(row -> Arrays.fill(row, NO_EDGE));
        for (int k = 0; k < edges; k++) {
            weight[from[k]][to[k]] = Math.min(weight[from[k]][to[k]], weights[k]);
            if (!directed) {
                weight[to[k]][from[k]] = weight[from[k]][to[k]];
            }
        }
        long[] words =
                DoubleStream.of(weights).mapToLong(Double::doubleToLongBits).toArray();
        Matrix loaded = Workspaces.access()
                .load(space, new ArraySource(new Shape(n, n, Field.REAL), from, to, words), Duplicates.MIN);
        a = directed ? loaded : loaded.symmetrised();
    }

    public void all() {
        bfs();
        shortestPaths();
        components();
        pageRank();
        triangles();
        betweenness();
        independentSet();
        symmetry();
    }

    private void bfs() {
        int[] sources = random.ints(1 + random.nextInt(3), 0, n).toArray();
        double[][] levels = new double[sources.length][n];
        Stream.of(levels).forEach(column -> Arrays.fill(column, NO_EDGE));
        Bfs.levels(a, sources).forEach(0, n, (v, column, level) -> levels[column][v] = level);

        assertThat(levels)
                .isDeepEqualTo(IntStream.of(sources).mapToObj(this::hops).toArray(double[][]::new));
    }

    private void shortestPaths() {
        int source = random.nextInt(n);

        double[] expected = relax(source, (u, v) -> weight[u][v]);

        assertThat(ShortestPaths.distances(a, source).toArray(-1)).isEqualTo(expected);
        assertThat(ShortestPaths.byProducts(a, source, 1).toArray(-1)).isEqualTo(expected);
    }

    private void components() {
        double[] expected = each(v -> {
            double[] reach = relax(v, (i, j) -> joined(i, j) ? 1 : NO_EDGE);
            return vertices().filter(u -> reach[u] < NO_EDGE).min().orElseThrow();
        });

        assertThat(WeakComponents.lowestVertices(a).toArray(-1)).isEqualTo(expected);
        assertThat(WeakComponents.byHooking(a.symmetrised()).toArray(-1)).isEqualTo(expected);
    }

    private void pageRank() {
        assertThat(PageRank.of(a, 0.8, 4, 0).ranks().toArray(-1))
                .containsExactly(ranks((u, v) -> edge(u, v) ? 1 : 0), within(1e-13));
        assertThat(PageRank.weighted(a, 0.8, 4, 0).ranks().toArray(-1))
                .containsExactly(ranks(this::weightOrZero), within(1e-13));
    }

    private double[] ranks(ToDoubleBiFunction<Integer, Integer> link) {
        double[] out = each(u -> sum(v -> link.applyAsDouble(u, v)));
        double[] rank = each(v -> 1.0 / n);
        for (int round = 0; round < 4; round++) {
            double[] old = rank;
            rank = each(v ->
                    0.2 / n + 0.8 * sum(u -> out[u] == 0 ? old[u] / n : old[u] * link.applyAsDouble(u, v) / out[u]));
        }

        return rank;
    }

    private void symmetry() {
        double[][] sums = new double[n][n];
        Matrix both = a.symmetrisedBySum();
        both.forEach((u, v, sum) -> sums[u][v] = sum);

        assertThat(sums)
                .isDeepEqualTo(vertices()
                        .mapToObj(u -> each(v -> weightOrZero(u, v) + (u == v ? 0 : weightOrZero(v, u))))
                        .toArray(double[][]::new));
        assertThat(a.as(Field.PATTERN).isSymmetric())
                .isEqualTo(sum(u -> sum(v -> edge(u, v) == edge(v, u) ? 0 : 1)) == 0);
        assertThat(a.isSymmetric()).isEqualTo(sum(u -> sum(v -> weight[u][v] == weight[v][u] ? 0 : 1)) == 0);
        // Neither of these is known to be symmetric, and both have a symmetric pattern.
        assertThat(a.union(Operator.MAX, a.transpose()).isSymmetric()).isTrue();
        assertThat(a.union(Operator.FIRST, a.transpose()).isSymmetric())
                .isEqualTo(sum(u -> sum(v -> edge(u, v) && edge(v, u) && weight[u][v] != weight[v][u] ? 1 : 0)) == 0);
    }

    private double weightOrZero(int u, int v) {
        return edge(u, v) ? weight[u][v] : 0;
    }

    private void triangles() {
        double[] count = each(v -> sum(i -> sum(j -> joined(v, i) && joined(v, j) && joined(i, j) ? 0.5 : 0)));
        double[] degree = each(v -> sum(u -> joined(u, v) ? 1 : 0));

        assertThat(Triangles.count(a).toArray(-1)).isEqualTo(count);
        assertThat(Triangles.byProducts(Vertices.simple(a)).toArray(-1)).isEqualTo(count);
        assertThat(Triangles.clustering(a).toArray(-1))
                .isEqualTo(each(v -> degree[v] < 2 ? 0 : count[v] / (degree[v] * (degree[v] - 1) / 2)));
    }

    /** By the definition: the share of the shortest paths from s to t that pass v. */
    private void betweenness() {
        int[] sources = random.ints(random.nextInt(4), 0, n).toArray();
        double[][] hops = vertices().mapToObj(this::hops).toArray(double[][]::new);
        double[][] paths = Stream.of(hops).map(this::paths).toArray(double[][]::new);
        double[] expected = each(v -> IntStream.of(sources)
                .mapToDouble(s ->
                        sum(t -> v != s && v != t && hops[s][t] < NO_EDGE && hops[s][v] + hops[v][t] == hops[s][t]
                                ? paths[s][v] * paths[v][t] / paths[s][t]
                                : 0))
                .sum());

        assertThat(Betweenness.of(a, sources).toArray(-1)).containsExactly(expected, within(1e-10));
    }

    private void independentSet() {
        int seed = random.nextInt();
        double[] member = IndependentSet.members(a, seed).toArray(-1);

        assertThat(member).isEqualTo(each(v -> vertices().anyMatch(u -> joined(u, v) && member[u] == 1) ? 0 : 1));
        try (Workspace alone = Workspace.onThreads(1)) {
            int[] places =
                    IntStream.range(0, n * n).filter(k -> edge(k / n, k % n)).toArray();
            Matrix same = alone.pattern(
                    n,
                    n,
                    IntStream.of(places).map(k -> k / n).toArray(),
                    IntStream.of(places).map(k -> k % n).toArray());
            assertThat(member).isEqualTo(IndependentSet.members(same, seed).toArray(-1));
        }
    }

    private double[] paths(double[] hops) {
        double[] paths = new double[n];
        vertices()
                .boxed()
                .sorted(Comparator.comparingDouble(v -> hops[v]))
                .forEach(v ->
                        paths[v] = hops[v] == 0 ? 1 : sum(u -> edge(u, v) && hops[u] + 1 == hops[v] ? paths[u] : 0));
        return paths;
    }

    private double[] hops(int source) {
        return relax(source, (u, v) -> edge(u, v) ? 1 : NO_EDGE);
    }

    /** Bellman and Ford's. */
    private double[] relax(int source, ToDoubleBiFunction<Integer, Integer> length) {
        double[] distance = each(v -> v == source ? 0 : NO_EDGE);
        for (double[] before = {}; !Arrays.equals(before, distance); ) {
            before = distance.clone();
            for (int k = 0; k < n * n; k++) {
                distance[k % n] = Math.min(distance[k % n], distance[k / n] + length.applyAsDouble(k / n, k % n));
            }
        }
        return distance;
    }

    private boolean edge(int u, int v) {
        return weight[u][v] < NO_EDGE;
    }

    private boolean joined(int u, int v) {
        return u != v && (edge(u, v) || edge(v, u));
    }

    private IntStream vertices() {
        return IntStream.range(0, n);
    }

    private double[] each(IntToDoubleFunction value) {
        return vertices().mapToDouble(value).toArray();
    }

    private double sum(IntToDoubleFunction term) {
        return vertices().mapToDouble(term).sum();
    }
}
