package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A thorough dissection in which each subtree, from the leaves up, is reordered by minimum mean fill if that leaves
 * less. To save time a subtree is tried only once it is a good deal larger than those that were tried within it, and
 * larger still if the greedy order was clearly worse there.
 */
final class Hybrid {
    private static final double GROWTH = 1.7;
    private static final double GROWTH_AFTER_A_CLEAR_LOSS = 16;
    private static final double CLEAR_LOSS = 1.05;

    private final WeightedGraph graph;
    private final int[] oldOfNew;
    private final int[] dueAt; // by a tried subtree's first position: the size of the next one around it
    private final Team team;

    private Hybrid(WeightedGraph graph, int[] oldOfNew, Team team) {
        this.graph = graph;
        this.oldOfNew = oldOfNew;
        this.team = team;
        dueAt = new int[oldOfNew.length];
    }

    static int[] oldOfNew(WeightedGraph graph, Team team) {
        Dissection dissection = new Dissection(graph, DissectionEffort.THOROUGH, team);
        Hybrid hybrid = new Hybrid(graph, dissection.order(), team);
        TreeMap<Integer, List<Subtree>> byDepth = dissection.subtrees().stream()
                .collect(Collectors.groupingBy(Subtree::depth, TreeMap::new, Collectors.toList()));
        for (List<Subtree> level : byDepth.descendingMap().values()) {
            List<Subtree> due = level.stream().filter(hybrid::isDue).toList();
            team.forEach(due.size(), graph.entries(), k -> hybrid.tryGreedy(due.get(k)));
        }
        return hybrid.oldOfNew;
    }

    private boolean isDue(Subtree subtree) {
        return Arrays.stream(dueAt, subtree.from(), subtree.to()).allMatch(size -> size <= subtree.size());
    }

    private void tryGreedy(Subtree subtree) {
        HaloGraph halo = HaloGraph.of(graph, oldOfNew, subtree);
        int[] present = new int[subtree.size()];
        Arrays.setAll(present, k -> k);
        int[] greedy = halo.greedyOrder(Score.MEAN_FILL, team::checkpoint);
        long presentFill = halo.fill(present);
        long greedyFill = halo.fill(greedy);
        if (greedyFill < presentFill) {
            halo.place(greedy, oldOfNew, subtree.from());
        }
        double growth = greedyFill > CLEAR_LOSS * presentFill ? GROWTH_AFTER_A_CLEAR_LOSS : GROWTH;
        dueAt[subtree.from()] = (int) (growth * subtree.size());
    }
}
