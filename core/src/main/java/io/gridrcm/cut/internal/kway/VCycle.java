package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.GrownClusters;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Team;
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
    private static final int PROPAGATED_SIZE = 6;
    private static final int GROWN_SIZE = 4;
    private static final long PAIRED_PER_PART = 40; // from here on, larger clusters would pass the coarsest size
    private static final double LEAST_SHRINKAGE = 0.9;

    private final Limits limits;
    private final CycleEffort effort;
    private final SplittableRandom random;
    private final Team team;

    private record Contraction(WeightedGraph fine, Coarsening step) {}

    VCycle(Limits limits, CycleEffort effort, SplittableRandom random, Team team) {
        this.limits = limits;
        this.effort = effort;
        this.random = random;
        this.team = team;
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
            state = state.projected(level.fine(), level.step(), limits.relaxedFor(level.fine()));
            refine(state);
        }
        return state;
    }

    /** Anneals, which may raise the cost, and then improves the balance. */
    void refine(Assignment state) {
        Annealing.run(state, effort.sweepsFor(state.links.lists()), random, team::checkpoint);
        if (state.graph.vertices() <= effort.searchedVertices()) {
            settle(state);
        } else {
            Balancer.balance(state);
        }
    }

    /** Improves the balance and then the cut. The cost never rises. */
    void settle(Assignment state) {
        Balancer.balance(state);
        new LocalSearch(state).improve(effort.rounds(), random, team::checkpoint);
    }

    private Coarsening coarsen(WeightedGraph graph) {
        team.checkpoint();
        long total = graph.totalWeight();
        int heaviest = (int) (HEAVIEST_SHARE * total / limits.parts()) + 1;
        if (LabelPropagation.suits(graph)) {
            long cluster = Math.max(1, PROPAGATED_SIZE * total / graph.vertices());
            return LabelPropagation.of(graph, (int) Math.min(heaviest, cluster), random, team);
        }
        int size = graph.vertices() > PAIRED_PER_PART * limits.parts() ? GROWN_SIZE : 2;
        return GrownClusters.of(graph, size, heaviest, random.nextInt(graph.vertices()), team);
    }

    private Assignment firstPartition(WeightedGraph graph) {
        if (limits.parts() == 2) {
            return Bisections.grow(graph, limits.relaxedFor(graph), random, team);
        }
        int[] partOf = Bisections.split(graph, limits.parts(), random, team);
        Assignment state = new Assignment(graph, partOf, limits.relaxedFor(graph), partOf.length);
        Balancer.fillEmptyParts(state);
        refine(state);
        return state;
    }
}
