package io.gridrcm.ordering.internal.dissection;

import static io.gridrcm.cut.internal.separator.SampleGraphs.team;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.separator.SampleGraphs;
import io.gridrcm.ordering.internal.degree.MinimumDegree;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DissectionTest {
    @Test
    void ordersAlikeOnAnyThreadsAndLeastFillNeverLoses() {
        int wins = 0;
        for (int seed = 0; seed < 60; seed++) {
            WeightedGraph graph = SampleGraphs.random(seed, 1500);
            int[] dissected = Dissection.oldOfNew(graph, team(1));
            int[] least = LeastFill.oldOfNew(graph, team(1));
            assertPermutes(graph, dissected);
            assertPermutes(graph, least);
            assertThat(Dissection.oldOfNew(graph, team(2 + seed % 3)))
                    .as("seed " + seed)
                    .isEqualTo(dissected);
            assertThat(LeastFill.oldOfNew(graph, team(2 + seed % 3)))
                    .as("seed " + seed)
                    .isEqualTo(least);
            long better = Math.min(fill(graph, dissected), fill(graph, minimumDegree(graph)));
            assertThat(fill(graph, least)).as("seed " + seed).isLessThanOrEqualTo(better);
            wins += fill(graph, least) < better ? 1 : 0;
        }
        assertThat(wins).as("graphs on which it beats both").isGreaterThan(10);
    }

    @Test
    void countsTheColumnsOfASubtreeAsEliminationDoes() {
        for (int seed = 0; seed < 120; seed++) {
            WeightedGraph graph = SampleGraphs.random(seed, 200);
            Random random = new Random(seed);
            List<Integer> shuffled =
                    new ArrayList<>(IntStream.range(0, graph.vertices()).boxed().toList());
            Collections.shuffle(shuffled, random);
            int[] oldOfNew = shuffled.stream().mapToInt(v -> v).toArray();
            int columns = random.nextInt(oldOfNew.length + 1);
            HaloGraph halo = HaloGraph.of(graph, oldOfNew, new Subtree(0, columns, 0));
            int[] order = halo.greedyOrder(Score.DEGREE, () -> {});
            halo.place(order, oldOfNew, 0);
            assertThat(halo.fill(order)).as("seed " + seed).isEqualTo(fill(graph, oldOfNew, columns));
        }
    }

    @Test
    void beatsMinimumDegreeOnAMesh() {
        WeightedGraph mesh = SampleGraphs.mesh(100, 100);
        long dissected = fill(mesh, Dissection.oldOfNew(mesh, team(2)));
        assertThat(dissected).isLessThan(fill(mesh, minimumDegree(mesh)) * 95 / 100);
        assertThat(fill(mesh, LeastFill.oldOfNew(mesh, team(2)))).isLessThanOrEqualTo(dissected);
    }

    @Test
    void mergesTheUnknownsOfAPoint() {
        WeightedGraph threeAPoint = SampleGraphs.graph(30, 6, (v, k) -> v / 3 * 3 + k);
        assertThat(new CompressedGraph(threeAPoint, team(2)).merged().vertexWeights)
                .isEqualTo(IntStream.range(0, 10).map(v -> 3).toArray());
    }

    @Test
    void leavesNoFillInAStarOrInDust() {
        int n = 100_000;
        WeightedGraph star = SampleGraphs.graph(n, 1, (v, k) -> 7);
        assertThat(Dissection.oldOfNew(star, team(2))[n - 1]).isEqualTo(7);
        for (WeightedGraph graph : List.of(star, SampleGraphs.graph(n, 1, (v, k) -> v ^ 1), SampleGraphs.mesh(1, 0))) {
            for (int[] order : List.of(Dissection.oldOfNew(graph, team(2)), LeastFill.oldOfNew(graph, team(2)))) {
                assertPermutes(graph, order);
                assertThat(HaloGraph.whole(graph).fill(order)).isEqualTo(graph.entries() / 2);
            }
        }
    }

    @Test
    void leavesNoFillInAHubOfHubs() {
        int hubs = 1010;
        WeightedGraph tree = SampleGraphs.graph(1 + hubs + hubs * 1001, 1, (v, k) -> v <= hubs ? 0 : 1 + v % hubs);
        assertThat(HaloGraph.whole(tree).fill(minimumDegree(tree))).isEqualTo(tree.entries() / 2);
    }

    @Test
    void stopsAtAnyCheckpoint() {
        WeightedGraph mesh = SampleGraphs.mesh(40, 40);
        AtomicInteger all = new AtomicInteger();
        LeastFill.oldOfNew(mesh, new Team(3, new Grain(1, 1), all::incrementAndGet));
        for (int last = 1; last < all.get(); last += 1 + all.get() / 20) {
            AtomicInteger left = new AtomicInteger(last);
            Team team = new Team(3, new Grain(1, 1), () -> {
                if (left.decrementAndGet() == 0) {
                    throw new CancellationException();
                }
            });
            assertThatThrownBy(() -> LeastFill.oldOfNew(mesh, team)).isInstanceOf(CancellationException.class);
        }
    }

    private static int[] minimumDegree(WeightedGraph graph) {
        return MinimumDegree.oldOfNew(graph.start, graph.neighbours, graph.vertices(), Score.DEGREE, () -> {});
    }

    private static void assertPermutes(WeightedGraph graph, int[] order) {
        assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, graph.vertices()).toArray());
    }

    private static long fill(WeightedGraph graph, int[] oldOfNew) {
        return fill(graph, oldOfNew, oldOfNew.length);
    }

    /** Below the diagonal of the first columns, by handing each column's rows to the first of them. */
    private static long fill(WeightedGraph graph, int[] oldOfNew, int columns) {
        int[] newOfOld = new int[oldOfNew.length];
        IntStream.range(0, oldOfNew.length).forEach(k -> newOfOld[oldOfNew[k]] = k);
        BitSet[] rows = new BitSet[oldOfNew.length];
        Arrays.setAll(rows, k -> new BitSet());
        long entries = 0;
        for (int k = 0; k < columns; k++) {
            for (int at = graph.start[oldOfNew[k]]; at < graph.start[oldOfNew[k] + 1]; at++) {
                rows[k].set(newOfOld[graph.neighbours[at]]);
            }
            rows[k].clear(0, k + 1);
            entries += rows[k].cardinality();
            if (!rows[k].isEmpty()) {
                rows[rows[k].nextSetBit(0)].or(rows[k]);
            }
        }
        return entries;
    }
}
