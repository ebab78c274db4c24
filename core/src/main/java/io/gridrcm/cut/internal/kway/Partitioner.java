package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.kway.Multilevel.Effort;
import io.gridrcm.sparse.internal.RefusedException;
import io.gridrcm.sparse.internal.data.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Partitions with a small cut, in which no part is empty or too heavy. The graph is coarsened to an eighth, several
 * multilevel tries partition that, and the best is refined back. The seeds are fixed and the first of equal tries wins,
 * so the result does not depend on the threads. Edges weigh at least 1.
 */
public final class Partitioner {
    private static final long SEED = 1;
    private static final int SHRINKAGE_BEFORE_TRIES = 8;
    private static final long LEAST_TRIED_PER_PART = 100;
    private static final int TRIES = 2;
    private static final int BISECTION_TRIES = 4; // they are cheap, and differ more
    private static final long WORK_PER_ENTRY = 100;

    private final WeightedGraph graph;
    private final int heaviestPart;
    private final int[] limits;
    private final Team team;
    private final Multilevel levels;

    private Partitioner(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        this.graph = graph;
        this.heaviestPart = heaviestPart;
        this.team = team;
        limits = new int[parts];
        Arrays.fill(limits, heaviestPart);
        levels = seeded(SEED);
    }

    /** Gives each vertex's part, or refuses with the cause. */
    public static int[] partition(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        requireParts(graph, parts);
        return new Partitioner(graph, parts, heaviestPart, team).solve(true);
    }

    /** As {@link #partition}, but gives its best where it finds no balance. */
    public static int[] attempt(WeightedGraph graph, int parts, int heaviestPart, Team team) {
        requireParts(graph, parts);
        return new Partitioner(graph, parts, heaviestPart, team).solve(false);
    }

    /**
     * Improves the balance and then the cut, in place. Vertices from {@code movable} on stay, and no part is emptied.
     */
    public static void refine(WeightedGraph graph, int[] partOf, int parts, int heaviestPart, int movable, Team team) {
        new Partitioner(graph, parts, heaviestPart, team).improve(partOf, movable);
    }

    private static void requireParts(WeightedGraph graph, int parts) {
        if (parts < 1) {
            throw new RefusedException("the number of parts is " + parts + ", but must be at least 1");
        }
        if (parts > graph.vertices()) {
            throw new RefusedException(
                    "there are more parts than vertices: " + parts + " parts, but " + graph.vertices() + " vertices");
        }
    }

    private int[] solve(boolean mustBalance) {
        int[] partOf = limits.length == 1 ? new int[graph.vertices()] : search();
        if (heaviestOf(partOf) > heaviestPart) {
            improve(partOf, partOf.length);
        }
        int heaviest = heaviestOf(partOf);
        if (heaviest <= heaviestPart) {
            return partOf;
        }
        Packing packing = new Packing(graph.vertexWeights, limits.length, heaviestPart);
        Optional<int[]> packed = packing.near(partOf);
        if (packed.isEmpty() && mustBalance) {
            throw new RefusedException(packing.cause(heaviest));
        }
        return packed.map(this::mend).orElse(partOf);
    }

    private int[] search() {
        long tried = Math.max(graph.vertices() / SHRINKAGE_BEFORE_TRIES, LEAST_TRIED_PER_PART * limits.length);
        return levels.through(graph, tried, this::bestTry).partOf;
    }

    private Assignment bestTry(WeightedGraph coarse) {
        Assignment[] tries = new Assignment[limits.length == 2 ? BISECTION_TRIES : TRIES];
        team.forEach(
                tries.length,
                WORK_PER_ENTRY * coarse.entries(),
                k -> tries[k] = seeded(SEED + 1 + k).partition(coarse));
        return Arrays.stream(tries)
                .min(Comparator.comparingLong(Assignment::cost))
                .orElseThrow();
    }

    /** Makes a partition of a packing, which knows nothing of edges or empty parts. */
    private int[] mend(int[] packed) {
        Balancer.fillEmptyParts(new Assignment(graph, packed, limits, packed.length));
        improve(packed, packed.length);
        return packed;
    }

    /** Keeps what annealing gives only if that is no worse. */
    private void improve(int[] partOf, int movable) {
        Assignment annealed = new Assignment(graph, partOf.clone(), limits, movable);
        long before = annealed.cost();
        levels.refine(annealed);
        if (annealed.cost() <= before) {
            System.arraycopy(annealed.partOf, 0, partOf, 0, movable);
        } else {
            levels.settle(new Assignment(graph, partOf, limits, movable));
        }
    }

    private int heaviestOf(int[] partOf) {
        int[] weights = new int[limits.length];
        for (int v = 0; v < partOf.length; v++) {
            weights[partOf[v]] += graph.vertexWeights[v];
        }
        return Arrays.stream(weights).max().orElseThrow();
    }

    private Multilevel seeded(long seed) {
        return new Multilevel(limits, Effort.FULL, new SplittableRandom(seed), team::checkpoint);
    }
}
