package io.gridrcm.cut.internal.separator;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.sparse.internal.data.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Multilevel vertex separators. Each vertex gets the side 0 or 1, or {@link #SEPARATOR}, and no edge joins the sides.
 * Neither side has more than three quarters of the weight, but one may be empty, as in a clique. Seeds are fixed and the
 * first of equal tries wins, so the graph alone decides the result.
 */
public final class Separators {
    public static final int SEPARATOR = 2;

    private static final int COARSEST = 60;
    private static final int SEEDS = 3;
    private static final int TRIES = 4;
    private static final int FORK_SHARE = 16;
    private static final int LEAST_FORK = 200;

    private Separators() {}

    public static int[] find(WeightedGraph graph, Team team) {
        if (graph.vertices() == 0) {
            return new int[0];
        }
        // The tries share the fine levels, which cost the most.
        Levels shared = new Levels(graph, Math.max(LEAST_FORK, graph.vertices() / FORK_SHARE), 0, team);
        WeightedGraph fork = shared.coarsest();
        Split[] tries = new Split[TRIES];
        team.forEach(tries.length, (long) tries.length * fork.entries(), k -> tries[k] = attempt(fork, k, team));
        Split best = Arrays.stream(tries).min(Comparator.comparingDouble(Split::cost)).orElseThrow();
        return shared.descend(best, new VertexMoves(graph.vertices())).side;
    }

    /** Improves a separator in place. The vertices from {@code movable} on stay where they are. */
    public static void refine(WeightedGraph graph, int[] side, int movable, Team team) {
        team.checkpoint();
        new VertexMoves(graph.vertices()).improve(new Split(graph, side, movable));
    }

    private static Split attempt(WeightedGraph graph, int seed, Team team) {
        SplittableRandom random = new SplittableRandom(seed);
        Levels levels = new Levels(graph, COARSEST, random.nextLong(), team);
        VertexMoves moves = new VertexMoves(graph.vertices());
        Split best = null;
        for (int k = 0; k < SEEDS; k++) {
            Split split = moves.grow(levels.coarsest(), random);
            moves.improve(split);
            best = best == null || split.cost() < best.cost() ? split : best;
        }
        return levels.descend(java.util.Objects.requireNonNull(best), moves);
    }
}
