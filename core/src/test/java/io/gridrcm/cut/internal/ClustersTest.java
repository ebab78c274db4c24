package io.gridrcm.cut.internal;

import static io.gridrcm.cut.internal.separator.SampleGraphs.team;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.separator.SampleGraphs;
import io.gridrcm.graph.Graph;
import io.gridrcm.sparse.TestSpaces;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.testing.TestGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClustersTest {
    @Test
    void grownClustersKeepTheirBoundAndAddUpTheWeightsOnAnyThreads() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            WeightedGraph fine = SampleGraphs.random(seed, 600);
            Arrays.setAll(fine.vertexWeights, v -> random.nextInt(6));
            for (int level = 0; level < 2; level++) {
                int first = random.nextInt(fine.vertices());
                int size = 2 + random.nextInt(5);
                int heaviest = random.nextInt(40);

                Coarsening step = GrownClusters.of(fine, size, heaviest, first, team(3));

                assertContracts(fine, step, heaviest);
                assertThat(step.coarse().neighbours)
                        .isEqualTo(GrownClusters.of(fine, size, heaviest, first, team(1))
                                .coarse()
                                .neighbours);
                fine = step.coarse();
            }
        }
    }

    @Test
    void grownClustersShrinkAMeshAStarAndLoneVertices() {
        for (WeightedGraph graph : List.of(
                SampleGraphs.mesh(30, 30),
                SampleGraphs.graph(900, 1, (v, k) -> 0),
                SampleGraphs.graph(900, 0, (v, k) -> 0))) {
            assertThat(GrownClusters.of(graph, 4, 100, 17, team(1)).coarse().vertices())
                    .isBetween(100, 300);
        }
    }

    @Test
    void centresAreThoseThatTakeTurnsByLotAndEveryVertexIsBesideItsOwn() {
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            boolean[] isCentre = new boolean[graph.vertices()];
            IntStream.range(0, isCentre.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(FindCentres::lotOf))
                    .forEach(
                            v -> isCentre[v] = IntStream.of(graph.neighbours(v)).noneMatch(u -> isCentre[u]));

            double[] centreOf = Workspaces.vectorFrom(
                            TestSpaces.tiny(new Random(seed)).matrix(graph), isCentre.length, FindCentres::new)
                    .toArray(-1);

            for (int v = 0; v < isCentre.length; v++) {
                assertThat(isCentre[(int) centreOf[v]]).isTrue();
                assertThat(isCentre[v] ? new int[] {v} : graph.neighbours(v)).contains((int) centreOf[v]);
            }
        }
    }

    private static void assertContracts(WeightedGraph fine, Coarsening step, int heaviest) {
        WeightedGraph coarse = step.coarse();
        int[] weights = new int[coarse.vertices()];
        int[] sizes = new int[coarse.vertices()];
        for (int v = 0; v < fine.vertices(); v++) {
            weights[step.coarseOf()[v]] += fine.vertexWeights[v];
            sizes[step.coarseOf()[v]]++;
        }
        assertThat(coarse.vertexWeights).isEqualTo(weights);
        assertThat(IntStream.range(0, sizes.length))
                .allMatch(group -> sizes[group] == 1 || (sizes[group] > 1 && weights[group] <= heaviest));
        Map<List<Integer>, Integer> edges = edgesBetween(fine, v -> step.coarseOf()[v]);
        assertThat(edgesBetween(coarse, v -> v)).isEqualTo(edges);
        assertThat(coarse.entries()).isEqualTo(edges.size());
    }

    private static Map<List<Integer>, Integer> edgesBetween(WeightedGraph graph, IntUnaryOperator groupOf) {
        Map<List<Integer>, Integer> edges = new HashMap<>();
        for (int v = 0; v < graph.vertices(); v++) {
            for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                int other = groupOf.applyAsInt(graph.neighbours[at]);
                if (other != groupOf.applyAsInt(v)) {
                    edges.merge(List.of(groupOf.applyAsInt(v), other), graph.edgeWeight(at), Integer::sum);
                }
            }
        }
        return edges;
    }
}
