package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The first partition of a coarsest graph, by recursive bisection. It may leave parts too heavy, too light or empty.
 */
final class Bisections {
    private static final int GROWTHS = 4;
    private static final double SLACK = 1.01;

    private Bisections() {}

    static int[] split(WeightedGraph graph, int parts, SplittableRandom random, Team team) {
        int[] partOf = new int[graph.vertices()];
        if (parts == 1 || partOf.length < 2) {
            return partOf;
        }
        int[] shares = {parts / 2, parts - parts / 2};
        int total = graph.totalWeight();
        int[] heaviest = new int[2];
        Arrays.setAll(heaviest, side -> (int) Math.ceil(SLACK * total * shares[side] / parts));
        Limits limits = new Limits(0, heaviest);
        int[] sideOf = new VCycle(limits, CycleEffort.BISECTING, random, team).partition(graph).partOf;
        int[] members = new int[sideOf.length];
        int[] numberOf = new int[sideOf.length];
        for (int side = 0; side < 2; side++) {
            int size = 0;
            for (int v = 0; v < sideOf.length; v++) {
                members[size] = v;
                numberOf[v] = sideOf[v] == side ? size++ : Assignment.NONE;
            }
            int[] inner = shares[side] == 1
                    ? new int[size]
                    : split(graph.induced(members, size, numberOf), shares[side], random, team);
            for (int k = 0; k < size; k++) {
                partOf[members[k]] = side * shares[0] + inner[k];
            }
        }
        return partOf;
    }

    /** The best of several bisections, each grown from a random vertex until the other side is light enough. */
    static Assignment grow(WeightedGraph graph, Limits limits, SplittableRandom random, Team team) {
        Assignment best = growOnce(graph, limits, random, team);
        for (int k = 1; k < GROWTHS; k++) {
            Assignment next = growOnce(graph, limits, random, team);
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    private static Assignment growOnce(WeightedGraph graph, Limits limits, SplittableRandom random, Team team) {
        int[] sideOf = new int[graph.vertices()];
        sideOf[random.nextInt(sideOf.length)] = 1;
        Assignment state = new Assignment(graph, sideOf, limits, sideOf.length);
        Balancer.balance(state);
        new LocalSearch(state).improve(2, random, team::checkpoint);
        return state;
    }
}
