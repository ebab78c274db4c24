package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.SampleGraphs.team;
import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparatorsTest {
    @Test
    void separatesWithinTheBalanceAndAlikeOnAnyThreads() {
        for (int seed = 0; seed < 120; seed++) {
            WeightedGraph graph = weighted(seed, 1000);
            int[] side = Separators.find(graph, team(1));
            assertSeparates(graph, side);
            assertThat(10L * Math.max(weight(graph, side, 0), weight(graph, side, 1)))
                    .isLessThanOrEqualTo(7L * graph.totalWeight());
            assertThat(Separators.find(graph, team(3))).as("seed " + seed).isEqualTo(side);
        }
    }

    @Test
    void cutsAStripStraightAcross() {
        WeightedGraph strip = SampleGraphs.mesh(20, 200);
        assertThat(weight(strip, Separators.find(strip, team(1)), SEPARATOR)).isEqualTo(20);
    }

    @Test
    void takesOnlyTheHubOfAStarAndNothingFromLoneVertices() {
        WeightedGraph star = SampleGraphs.graph(5000, 1, (v, k) -> 0);
        assertThat(weight(star, Separators.find(star, team(1)), SEPARATOR)).isEqualTo(1);
        WeightedGraph dust = SampleGraphs.graph(5000, 0, (v, k) -> 0);
        assertThat(weight(dust, Separators.find(dust, team(1)), SEPARATOR)).isEqualTo(0);
        assertThat(Separators.find(SampleGraphs.mesh(1, 0), team(1)).length).isEqualTo(0);
    }

    @Test
    void refinesWithoutLossAndLeavesFixedVerticesAlone() {
        for (int seed = 0; seed < 300; seed++) {
            WeightedGraph graph = weighted(seed, 400);
            int[] before = crudeSplit(graph);
            int movable = new Random(seed).nextInt(before.length + 1);
            int[] side = before.clone();
            Separators.refine(graph, side, movable, team(1));
            assertSeparates(graph, side);
            assertThat(Arrays.equals(before, movable, side.length, side, movable, side.length))
                    .as("seed " + seed)
                    .isTrue();
            assertThat(new Split(graph, side, 0).cost())
                    .as("seed " + seed)
                    .isLessThanOrEqualTo(new Split(graph, before, 0).cost());
        }
    }

    @Test
    void flowsFindTheLightestOfAllCuts() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            WeightedGraph graph = SampleGraphs.graph(7, 2, (v, k) -> random.nextInt(7));
            Arrays.setAll(graph.vertexWeights, v -> 1 + random.nextInt(5));
            VertexFlow flow = new VertexFlow(graph, 3);
            IntStream.range(0, 7).forEach(v -> flow.add(v, random.nextInt(3)));
            int near = seed % 2;
            flow.makeSink(2 - 2 * near);
            flow.makeSink(3 - 2 * near);
            assertThat(flow.saturate(new int[] {2 * near, 2 * near + 1}, 2, () -> {}))
                    .isTrue();
            int[] side = IntStream.range(0, 7).map(v -> flow.sideOf(v, near)).toArray();
            assertThat(partsTheTerminals(graph, side)).as("seed " + seed).isTrue();
            assertThat(weight(graph, side, SEPARATOR)).as("seed " + seed).isEqualTo(lightestCut(graph));
        }
    }

    private static int lightestCut(WeightedGraph graph) {
        int[] powers = {1, 3, 9, 27, 81, 243, 729};
        return IntStream.range(0, 3 * 729)
                .mapToObj(code ->
                        Arrays.stream(powers).map(power -> code / power % 3).toArray())
                .filter(side -> partsTheTerminals(graph, side))
                .mapToInt(side -> weight(graph, side, SEPARATOR))
                .min()
                .orElseThrow();
    }

    private static boolean partsTheTerminals(WeightedGraph graph, int[] side) {
        return side[0] != 1 && side[1] != 1 && side[2] != 0 && side[3] != 0 && crossing(graph, side) < 0;
    }

    private static WeightedGraph weighted(int seed, int mostVertices) {
        WeightedGraph graph = SampleGraphs.random(seed, mostVertices);
        Random random = new Random(seed);
        if (seed % 5 < 2) {
            Arrays.setAll(graph.vertexWeights, v -> random.nextInt(random.nextInt(50) == 0 ? 5000 : 5));
        }
        return graph;
    }

    /** The lower half, its neighbours, and the rest. */
    private static int[] crudeSplit(WeightedGraph graph) {
        int half = graph.vertices() / 2;
        int[] side =
                IntStream.range(0, graph.vertices()).map(v -> v < half ? 0 : 1).toArray();
        Arrays.stream(graph.neighbours, 0, graph.start[half])
                .filter(u -> u >= half)
                .forEach(u -> side[u] = SEPARATOR);
        return side;
    }

    private static void assertSeparates(WeightedGraph graph, int[] side) {
        assertThat(Arrays.stream(side).filter(s -> s >= 0 && s <= SEPARATOR).count())
                .isEqualTo(graph.vertices());
        assertThat(crossing(graph, side))
                .as("a vertex with a neighbour on the other side")
                .isEqualTo(-1);
    }

    private static int crossing(WeightedGraph graph, int[] side) {
        for (int v = 0; v < side.length; v++) {
            for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                if (side[v] + side[graph.neighbours[at]] == 1) {
                    return v;
                }
            }
        }
        return -1;
    }

    private static int weight(WeightedGraph graph, int[] side, int of) {
        return IntStream.range(0, side.length)
                .map(v -> side[v] == of ? graph.vertexWeights[v] : 0)
                .sum();
    }
}
