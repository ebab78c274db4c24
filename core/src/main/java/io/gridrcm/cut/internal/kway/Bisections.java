package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The first partition of a coarsest graph, by recursive bisection. It may leave parts too heavy, too light or empty.
 */
final class Bisections {
    private static final int GROWTHS = 4;
    private static final double SLACK = 1.01;

    private Bisections() {}

    static int[] split(WeightedGraph graph, int parts, SplittableRandom random, Runnable checkpoint) {
        int[] partOf = new int[graph.vertices()];
        if (parts == 1 || partOf.length < 2) {
            return partOf;
        }
        int[] shares = {parts / 2, parts - parts / 2};
        int total = graph.totalWeight();
        int[] heaviest = new int[2];
        Arrays.setAll(heaviest, side -> (int) Math.ceil(SLACK * total * shares[side] / parts));
        Limits limits = new Limits(0, heaviest);
        int[] sideOf = new VCycle(limits, VCycle.Effort.QUICK, random, checkpoint).partition(graph).partOf;
        for (int side = 0; side < 2; side++) {
            int[] members = membersOf(sideOf, side);
            int[] inner = shares[side] == 1
                    ? new int[members.length]
                    : split(induced(graph, members), shares[side], random, checkpoint);
            for (int k = 0; k < members.length; k++) {
                partOf[members[k]] = side * shares[0] + inner[k];
            }
        }
        return partOf;
    }

    /** The best of several bisections, each grown from a random vertex by shedding the rest's excess. */
    static Assignment grow(WeightedGraph graph, Limits limits, SplittableRandom random, Runnable checkpoint) {
        Assignment best = growOnce(graph, limits, random, checkpoint);
        for (int k = 1; k < GROWTHS; k++) {
            Assignment next = growOnce(graph, limits, random, checkpoint);
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    private static Assignment growOnce(
            WeightedGraph graph, Limits limits, SplittableRandom random, Runnable checkpoint) {
        int[] sideOf = new int[graph.vertices()];
        sideOf[random.nextInt(sideOf.length)] = 1;
        Assignment state = new Assignment(graph, sideOf, limits, sideOf.length);
        Balancer.balance(state);
        new LocalSearch(state).improve(2, random, checkpoint);
        return state;
    }

    private static int[] membersOf(int[] sideOf, int side) {
        int[] members = new int[sideOf.length];
        int count = 0;
        for (int v = 0; v < sideOf.length; v++) {
            if (sideOf[v] == side) {
                members[count++] = v;
            }
        }
        return Arrays.copyOf(members, count);
    }

    private static WeightedGraph induced(WeightedGraph graph, int[] members) {
        int[] newOfOld = new int[graph.vertices()];
        Arrays.fill(newOfOld, Assignment.NONE);
        int[] weights = new int[members.length];
        int mostEntries = 0;
        for (int k = 0; k < members.length; k++) {
            newOfOld[members[k]] = k;
            weights[k] = graph.vertexWeights[members[k]];
            mostEntries += graph.degree(members[k]);
        }
        int[] start = new int[members.length + 1];
        int[] neighbours = new int[mostEntries];
        int[] edgeWeights = new int[mostEntries];
        int end = 0;
        for (int k = 0; k < members.length; k++) {
            for (int at = graph.start[members[k]]; at < graph.start[members[k] + 1]; at++) {
                if (newOfOld[graph.neighbours[at]] != Assignment.NONE) {
                    neighbours[end] = newOfOld[graph.neighbours[at]];
                    edgeWeights[end++] = graph.edgeWeight(at);
                }
            }
            start[k + 1] = end;
        }
        return new WeightedGraph(start, neighbours, edgeWeights, weights);
    }
}
