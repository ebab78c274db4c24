package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.SplittableRandom;

/**
 * Partitions with a small cut, in which no part is empty or too heavy, nor too light if the weights allow that. The
 * graph is coarsened to an eighth, several multilevel tries partition that, and the best is refined back. The seeds are
 * fixed and the first of equal tries wins, so the result does not depend on the threads. Edges weigh at least 1.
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
    private final Limits limits;
    private final int effort;
    private final Team team;
    private final VCycle mending;

    public Partitioner(WeightedGraph graph, int parts, int lightestPart, int heaviestPart, int effort, Team team) {
        if (parts < 1) {
            throw new RefusedException("the number of parts is " + parts + ", but must be at least 1");
        }
        this.graph = graph;
        this.heaviestPart = heaviestPart;
        this.effort = effort;
        this.team = team;
        limits = Limits.alike(parts, lightestPart, heaviestPart);
        mending = new VCycle(limits, CycleEffort.mending(effort), new SplittableRandom(SEED), team);
    }

    /** Gives each vertex's part, or refuses with the cause. */
    public int[] partition() {
        int[] partOf = search();
        if (!isBalanced(partOf)) {
            balance(partOf, partOf.length);
        }
        int heaviest = weightsOf(partOf).getMax();
        if (heaviest > heaviestPart) {
            BinPacking packing = packing();
            partOf = mend(packing.near(partOf).orElseThrow(() -> new RefusedException(packing.cause(heaviest))));
            balance(partOf, partOf.length);
        }
        return isBalanced(partOf) ? partOf : raiseLightest(partOf);
    }

    /**
     * As {@link #partition}, for a coarse graph: it gives its best where it finds no balance, and may leave parts
     * light.
     */
    public int[] attempt() {
        int[] partOf = search();
        if (weightsOf(partOf).getMax() > heaviestPart) {
            balance(partOf, partOf.length);
        }
        return weightsOf(partOf).getMax() <= heaviestPart
                ? partOf
                : packing().near(partOf).map(this::mend).orElse(partOf);
    }

    private int[] search() {
        if (limits.parts() > graph.vertices()) {
            throw new RefusedException("there are more parts than vertices: " + limits.parts() + " parts, but "
                    + graph.vertices() + " vertices");
        }
        if (limits.parts() == 1) {
            return new int[graph.vertices()];
        }
        long tried = Math.max(graph.vertices() / SHRINKAGE_BEFORE_TRIES, LEAST_TRIED_PER_PART * limits.parts());
        int[] partOf = seeded(SEED).through(graph, tried, this::bestTry).partOf;
        if (!isBalanced(partOf)) {
            refine(partOf, partOf.length);
        }
        return partOf;
    }

    private Assignment bestTry(WeightedGraph coarse) {
        Assignment[] tries = new Assignment[limits.parts() == 2 ? BISECTION_TRIES : TRIES];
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
        refine(packed, packed.length);
        return packed;
    }

    /**
     * Improves the balance and then the cut, in place. Vertices from {@code movable} on stay, and no part is emptied.
     */
    public void refine(int[] partOf, int movable) {
        Assignment annealed = new Assignment(graph, partOf.clone(), limits, movable);
        long before = annealed.cost();
        mending.refine(annealed);
        if (annealed.cost() <= before) {
            System.arraycopy(annealed.partOf, 0, partOf, 0, movable);
        } else {
            mending.settle(new Assignment(graph, partOf, limits, movable));
        }
    }

    /** As {@link #refine}, but spends more on the balance, and little on the cut. */
    public void balance(int[] partOf, int movable) {
        Assignment state = new Assignment(graph, partOf, limits, movable);
        Balancer.balance(state);
        SwapBalancer.balance(state, new SplittableRandom(SEED), team::checkpoint);
        mending.settle(state);
    }

    /** A packing may fall short of the limit too, and then its own lightest part is the limit while it is mended. */
    private int[] raiseLightest(int[] partOf) {
        return packing()
                .backtrack(weightsOf(partOf).getMin() + 1, limits.lightest())
                .map(packed -> {
                    int reached = Math.min(limits.lightest(), weightsOf(packed).getMin());
                    return new Partitioner(graph, limits.parts(), reached, heaviestPart, effort, team).mend(packed);
                })
                .orElse(partOf);
    }

    private BinPacking packing() {
        return new BinPacking(graph.vertexWeights, limits.parts(), heaviestPart);
    }

    private boolean isBalanced(int[] partOf) {
        IntSummaryStatistics weights = weightsOf(partOf);
        return weights.getMin() >= limits.lightest() && weights.getMax() <= heaviestPart;
    }

    private IntSummaryStatistics weightsOf(int[] partOf) {
        int[] weights = new int[limits.parts()];
        for (int v = 0; v < partOf.length; v++) {
            weights[partOf[v]] += graph.vertexWeights[v];
        }
        return Arrays.stream(weights).summaryStatistics();
    }

    private VCycle seeded(long seed) {
        return new VCycle(
                limits, CycleEffort.of(effort, graph.vertices(), limits.parts()), new SplittableRandom(seed), team);
    }
}
