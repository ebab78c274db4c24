package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.sparse.internal.RefusedException;
import io.gridrcm.sparse.internal.data.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Partitions with a small cut, in which no part is empty or too heavy. They depend on the graph alone. */
public final class Partitioner {

    private Partitioner() {}

    /** Gives each vertex's part, or refuses with the cause. */
    public static int[] partition(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        Assignment best = search(graph, parts, heaviestPart, team);
        if (best.excess() > 0) {
            throw new RefusedException("found no " + parts + " parts that weigh at most " + heaviestPart + " each");
        }
        return best.partOf;
    }

    /** As {@link #partition}, but gives its best where it finds no balance. */
    public static int[] attempt(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        return search(graph, parts, heaviestPart, team).partOf;
    }

    /** Improves the balance and then the cut, in place. Vertices from {@code movable} on stay, and no part is emptied. */
    public static void refine(WeightedGraph graph, int[] partOf, int parts, int heaviestPart, int movable, Team team) {
        int[] limits = limits(parts, heaviestPart);
        new Multilevel(limits, new SplittableRandom(T.seed), team::checkpoint, true).refine(new Assignment(graph, partOf, limits, movable));
    }

    private static Assignment search(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        if (parts < 1 || parts > graph.vertices()) {
            throw new RefusedException(graph.vertices() + " vertices cannot fill " + parts + " parts");
        }
        int[] limits = limits(parts, heaviestPart);
        if (parts == 1) {
            return new Assignment(graph, new int[graph.vertices()], limits, 0);
        }
        Multilevel shared = new Multilevel(limits, new SplittableRandom(T.seed), team::checkpoint, true);
        long branch = Math.max(graph.vertices() / T.shrink, 100L * parts);
        Assignment state = shared.through(graph, branch, false, coarse -> bestTry(coarse, limits, team));
        if (graph.vertices() <= branch || Arrays.stream(weights(state)).max().orElse(0) > heaviestPart) {
            state = new Assignment(graph, state.partOf, limits, graph.vertices());
            shared.refine(state);
        }
        return state;
    }

    private static int[] weights(Assignment state) {
        int[] weights = new int[state.parts()];
        for (int v = 0; v < state.partOf.length; v++) {
            weights[state.partOf[v]] += state.graph.vertexWeights[v];
        }
        return weights;
    }

    private static Assignment bestTry(WeightedGraph graph, int[] limits, Team team) {
        Assignment[] tries = new Assignment[limits.length == 2 ? T.tries2 : T.tries];
        team.forEach(tries.length, 100L * graph.entries(), k -> tries[k] = new Multilevel(limits, new SplittableRandom(T.seed * 100 + k), team::checkpoint, true).partition(graph));
        return Arrays.stream(tries).min(Comparator.comparingLong(Assignment::cost)).orElseThrow();
    }

    private static int[] limits(int parts, int heaviestPart) {
        int[] limits = new int[parts];
        Arrays.fill(limits, heaviestPart);
        return limits;
    }
}
