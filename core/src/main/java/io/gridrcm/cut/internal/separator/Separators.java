package io.gridrcm.cut.internal.separator;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Team;
import java.util.SplittableRandom;

/**
 * Multilevel vertex separators. Each vertex gets the side 0 or 1, or {@link #SEPARATOR}, and no edge joins the sides.
 * Neither side has more than 70% of the weight, but one may be empty, as in a clique. Seeds are fixed and the first of
 * equal tries wins, so the graph alone decides the result.
 */
public final class Separators {
    public static final int SEPARATOR = 2;

    private static final int COARSEST = 40;
    private static final int SEEDS = 2;
    private static final int LEAST_FORK = 200;
    private static final SeparatorEffort USUAL = new SeparatorEffort(4, 8, 2);

    private Separators() {}

    public static int[] find(WeightedGraph graph, Team team) {
        return find(graph, USUAL, 0, team);
    }

    public static int[] find(WeightedGraph graph, SeparatorEffort effort, long seed, Team team) {
        if (graph.vertices() == 0) {
            return new int[0];
        }
        SplittableRandom random = new SplittableRandom(seed);
        int forkSize = Math.max(LEAST_FORK, graph.vertices() / effort.forkShare());
        Hierarchy shared = new Hierarchy(graph, forkSize, random.nextLong(), team);
        WeightedGraph fork = shared.coarsest();
        long firstSeed = random.nextLong();
        Split[] tries = new Split[effort.tries()];
        // Cuts pay on the finest level alone, and the tries reach that only if they share no level.
        int cutsInTries = fork.vertices() == graph.vertices() ? effort.cuts() : 0;
        team.forEach(
                tries.length,
                (long) tries.length * graph.entries(),
                k -> tries[k] = attempt(fork, cutsInTries, new SplittableRandom(firstSeed + k), team));
        VertexMoves moves = new VertexMoves(graph.vertices());
        Split best = shared.descend(cheapest(tries), moves);
        straighten(best, effort.cuts() - cutsInTries, moves, team);
        return best.side;
    }

    /** Improves a separator in place. The vertices from {@code movable} on stay where they are. */
    public static void refine(WeightedGraph graph, int[] side, int movable, Team team) {
        team.checkpoint();
        Split split = new Split(graph, side, movable);
        VertexMoves moves = new VertexMoves(graph.vertices());
        moves.improve(split);
        straighten(split, USUAL.cuts(), moves, team);
    }

    private static Split attempt(WeightedGraph graph, int cuts, SplittableRandom random, Team team) {
        Hierarchy levels = new Hierarchy(graph, COARSEST, random.nextLong(), team);
        VertexMoves moves = new VertexMoves(graph.vertices());
        Split[] grown = new Split[SEEDS];
        for (int k = 0; k < grown.length; k++) {
            grown[k] = moves.grow(levels.coarsest(), random);
            moves.improve(grown[k]);
        }
        Split split = levels.descend(cheapest(grown), moves);
        straighten(split, cuts, moves, team);
        return split;
    }

    /** Alternates minimum cuts and moves. */
    private static void straighten(Split split, int cuts, VertexMoves moves, Team team) {
        for (int k = 0; k < cuts && BandCut.improve(split, team::checkpoint); k++) {
            moves.improve(split);
        }
    }

    private static Split cheapest(Split[] splits) {
        Split best = splits[0];
        for (Split split : splits) {
            best = split.cost() < best.cost() ? split : best;
        }
        return best;
    }
}
