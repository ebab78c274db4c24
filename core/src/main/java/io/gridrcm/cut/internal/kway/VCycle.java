package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.WeightedGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Coarsens a graph, partitions the coarsest, and refines the partition at each level on the way back. No part is empty,
 * but one may be outside its limits by a mean vertex, or by more where the weights are awkward.
 */
final class VCycle {
    private static final int COARSEST_PER_PART = 10;
    private static final double HEAVIEST_SHARE = 0.3; // of a part, for one coarse vertex
    private static final int CLUSTER_SIZE = 6;
    private static final double LEAST_SHRINKAGE = 0.9;

    private final Limits limits;
    private final Effort effort;
    private final SplittableRandom random;
    private final Runnable checkpoint;

    /** What is spent on each level. */
    enum Effort {
        /** For the bisections of a coarsest graph. */
        QUICK(8, 2),
        FULL(16, 1);

        private final int sweeps;
        private final int rounds;

        Effort(int sweeps, int rounds) {
            this.sweeps = sweeps;
            this.rounds = rounds;
        }
    }

    private record Contraction(WeightedGraph fine, Coarsening step) {}

    VCycle(Limits limits, Effort effort, SplittableRandom random, Runnable checkpoint) {
        this.limits = limits;
        this.effort = effort;
        this.random = random;
        this.checkpoint = checkpoint;
    }

    Assignment partition(WeightedGraph graph) {
        return through(graph, (long) COARSEST_PER_PART * limits.parts(), this::firstPartition);
    }

    /** Coarsens to at most that many vertices, if it can, and refines what the solver makes of those. */
    Assignment through(WeightedGraph graph, long vertices, Function<WeightedGraph, Assignment> solver) {
        Deque<Contraction> levels = new ArrayDeque<>();
        WeightedGraph coarsest = graph;
        while (coarsest.vertices() > vertices) {
            Coarsening step = coarsen(coarsest);
            int left = step.coarse().vertices();
            if (left > LEAST_SHRINKAGE * coarsest.vertices() || left < limits.parts()) {
                break;
            }
            levels.push(new Contraction(coarsest, step));
            coarsest = step.coarse();
        }
        Assignment state = solver.apply(coarsest);
        while (!levels.isEmpty()) {
            Contraction level = levels.pop();
            int[] partOf = level.step().project(state.partOf);
            state = new Assignment(level.fine(), partOf, limits.relaxedFor(level.fine()), partOf.length);
            refine(state);
        }
        return state;
    }

    /** Anneals, which may raise the cost, and then settles. */
    void refine(Assignment state) {
        Annealing.run(state, effort.sweeps, random, checkpoint);
        settle(state);
    }

    /** Improves the balance and then the cut. The cost never rises. */
    void settle(Assignment state) {
        Balancer.balance(state);
        new LocalSearch(state).improve(effort.rounds, random, checkpoint);
    }

    private Coarsening coarsen(WeightedGraph graph) {
        checkpoint.run();
        long total = graph.totalWeight();
        int heaviest = (int) (HEAVIEST_SHARE * total / limits.parts()) + 1;
        if (effort == Effort.FULL && LabelPropagation.suits(graph)) {
            long cluster = Math.max(1, CLUSTER_SIZE * total / graph.vertices());
            return LabelPropagation.of(graph, (int) Math.min(heaviest, cluster), random);
        }
        return Coarsening.of(graph, heaviest, random.nextLong());
    }

    private Assignment firstPartition(WeightedGraph graph) {
        if (limits.parts() == 2) {
            return Bisections.grow(graph, limits.relaxedFor(graph), random, checkpoint);
        }
        int[] partOf = Bisections.split(graph, limits.parts(), random, checkpoint);
        Assignment state = new Assignment(graph, partOf, limits.relaxedFor(graph), partOf.length);
        Balancer.fillEmptyParts(state);
        refine(state);
        return state;
    }
}
