package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The best of four orders by exact counts: minimum degree, minimum mean fill, the usual {@link Dissection}, and a
 * {@link Hybrid} of a thorough one with greedy orders. The first of equals wins. The graph's weights play no part.
 */
public final class LeastFill {
    private static final List<Score> SCORES = List.of(Score.DEGREE, Score.MEAN_FILL);

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record ScoredOrder(int[] oldOfNew, long fill) {
        static ScoredOrder of(HaloGraph whole, int[] oldOfNew) {
            return new ScoredOrder(oldOfNew, whole.fill(oldOfNew));
        }

        ScoredOrder orBetter(ScoredOrder other) {
            return other.fill < fill ? other : this;
        }
    }

    private LeastFill() {}

    public static int[] oldOfNew(WeightedGraph graph, Team team) {
        HaloGraph whole = HaloGraph.whole(graph);
        ScoredOrder greedy =
                bestOf(SCORES.size(), k -> whole.greedyOrder(SCORES.get(k), team::checkpoint), whole, team);
        if (greedy.fill() == graph.entries() / 2) {
            return greedy.oldOfNew(); // no fill at all, as in a forest
        }
        int[][] dissected = {Dissection.oldOfNew(graph, team), Hybrid.oldOfNew(graph, team)};
        return greedy.orBetter(bestOf(dissected.length, k -> dissected[k], whole, team))
                .oldOfNew();
    }

    private static ScoredOrder bestOf(int orders, IntFunction<int[]> order, HaloGraph whole, Team team) {
        ScoredOrder[] candidates = new ScoredOrder[orders];
        team.forEach(orders, whole.neighbours.length, k -> candidates[k] = ScoredOrder.of(whole, order.apply(k)));
        return Arrays.stream(candidates).reduce(ScoredOrder::orBetter).orElseThrow();
    }
}
