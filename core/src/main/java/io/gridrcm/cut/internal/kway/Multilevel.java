package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.WeightedGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Coarsens a graph, partitions the coarsest, and refines the partition at each level on the way back. */
final class Multilevel {

    private final int[] limits;
    private final SplittableRandom random;
    private final Runnable checkpoint;
    private final boolean thorough;

    Multilevel(int[] limits, SplittableRandom random, Runnable checkpoint, boolean thorough) {
        this.limits = limits;
        this.random = random;
        this.checkpoint = checkpoint;
        this.thorough = thorough;
    }

    Assignment partition(WeightedGraph graph) {
        return through(graph, (long) T.per * limits.length, true, this::first);
    }

    /** Coarsens to at most that many vertices, if it can, and refines what the solver makes of those. */
    Assignment through(WeightedGraph graph, long vertices, boolean relaxed, Function<WeightedGraph, Assignment> solver) {
        int heaviest = (int) (3L * graph.totalWeight() / (2L * T.per * limits.length)) + 1;
        Deque<Level> levels = new ArrayDeque<>();
        WeightedGraph coarsest = graph;
        while (coarsest.vertices() > vertices) {
            checkpoint.run();
            Coarsening step = Coarsening.of(coarsest, heaviest, random.nextLong());
            if (step.coarse().vertices() > 0.9 * coarsest.vertices()) {
                break;
            }
            levels.push(new Level(coarsest, step));
            coarsest = step.coarse();
        }
        Assignment state = solver.apply(coarsest);
        while (!levels.isEmpty()) {
            Level level = levels.pop();
            int[] partOf = level.step.project(state.partOf);
            state = new Assignment(level.fine, partOf, levels.isEmpty() && !relaxed ? limits : limitsFor(level.fine), partOf.length);
            refine(state);
        }
        return state;
    }

    void refine(Assignment state) {
        Balancer.balance(state);
        Annealing.run(state, thorough ? T.sweeps : T.bsweeps, random, checkpoint);
        new LocalSearch(state).improve(thorough ? T.rounds : T.brounds, random, checkpoint);
    }

    private Assignment first(WeightedGraph graph) {
        if (limits.length == 2) {
            return Bisections.grow(graph, limitsFor(graph), random, checkpoint);
        }
        int[] partOf = Bisections.split(graph, limits.length, random, checkpoint);
        Assignment state = new Assignment(graph, partOf, limitsFor(graph), partOf.length);
        Balancer.fillEmptyParts(state);
        refine(state);
        return state;
    }

    /** Coarse vertices are heavy, and could not move if the parts had no room for one. */
    private int[] limitsFor(WeightedGraph graph) {
        long total = graph.totalWeight();
        long slack = Arrays.stream(limits).asLongStream().sum() - total;
        long lacking = Math.max(0, total * T.relax / 100 / graph.vertices() - slack / limits.length);
        return Arrays.stream(limits).map(limit -> (int) Math.min(total, limit + lacking)).toArray();
    }

    private record Level(WeightedGraph fine, Coarsening step) {}
}
