package io.gridrcm.cut.internal.dissection;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.separator.Effort;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.sparse.internal.data.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The best of several orders by exact counts: minimum degree, minimum mean fill, the usual dissection, and a thorough one
 * in which each subtree, from the leaves up, gives way to a greedy order that beats it. The first of equals wins.
 */
public final class LeastFill {
    private static final int SMALL = 1000;
    private static final int TRIES_SMALL = 2;
    private static final int TRIES = 3;
    private static final int FORK = 1;
    private static final int BAND = 3;
    private static final int BAND_SMALL = 3;
    private static final int SCORES = 1;

    private LeastFill() {}

    public static int[] oldOfNew(WeightedGraph graph, Team team) {
        HaloGraph whole = HaloGraph.whole(graph);
        int[][] orders = new int[4][];
        team.forEach(2, graph.entries(), k -> orders[k] = whole.greedyOrder(Score.values()[k], team::checkpoint));
        orders[2] = Dissection.oldOfNew(graph, team);
        orders[3] = hybrid(graph, team);
        long[] fills = new long[orders.length];
        team.forEach(orders.length, graph.entries(), k -> fills[k] = Fill.of(whole, orders[k]));
        int best = 0;
        for (int k = 1; k < orders.length; k++) {
            best = fills[k] < fills[best] ? k : best;
        }
        return orders[best];
    }

    private static Effort thoroughEffort(int vertices) {
        return vertices < SMALL ? new Effort(TRIES_SMALL, FORK, BAND_SMALL) : new Effort(TRIES, FORK, BAND);
    }

    private static int[] hybrid(WeightedGraph graph, Team team) {
        Dissection dissection = new Dissection(graph, LeastFill::thoroughEffort, team);
        int[] oldOfNew = dissection.order();
        TreeMap<Integer, List<Subtree>> byDepth = dissection.subtrees().stream()
                .collect(Collectors.groupingBy(Subtree::depth, TreeMap::new, Collectors.toList()));
        for (List<Subtree> level : byDepth.descendingMap().values()) {
            team.forEach(level.size(), graph.entries(), k -> challenge(graph, oldOfNew, level.get(k), team));
        }
        return oldOfNew;
    }

    private static void challenge(WeightedGraph graph, int[] oldOfNew, Subtree subtree, Team team) {
        HaloGraph halo = HaloGraph.of(graph, oldOfNew, subtree);
        int[] present = new int[subtree.size()];
        Arrays.setAll(present, k -> k);
        long least = Fill.of(halo, present);
        for (int k = 0; k < SCORES; k++) {
            int[] order = halo.greedyOrder(Score.values()[1 - k], team::checkpoint);
            long fill = Fill.of(halo, order);
            if (fill < least) {
                least = fill;
                halo.place(order, oldOfNew, subtree.from());
            }
        }
    }
}
