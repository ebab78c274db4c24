package io.gridrcm.ordering.internal.refine;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.OrderedComponents;
import io.gridrcm.ordering.internal.component.OrderedComponents.ComponentRange;
import io.gridrcm.ordering.internal.component.StepCounter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Narrows the band of an RCM order, and never widens it. Components are searched widest first, until the rest are no
 * wider than what a search has left. A component that got narrower faces the way that gives the lower profile.
 *
 * <p>Each unit of effort buys a component some passes over itself, and its share of a fixed number of steps.
 */
public final class Refinement {
    private static final double PASSES_PER_EFFORT = 4;
    private static final double SHARED_STEPS_PER_EFFORT = 1.2e7;

    /** Keeps a tiny component from spending the shared steps on an order that it found at once. */
    private static final double MOST_PASSES_PER_EFFORT_AND_VERTEX = 5;

    private Refinement() {}

    /** Returns {@code oldOfNew}. */
    public static int[] improve(Adjacency graph, Permutation rcm, int effort, DoubleConsumer shareDone) {
        OrderedComponents components = new OrderedComponents(graph, rcm);
        List<ComponentRange> ranges = new ArrayList<>();
        components.forEachImprovable(ranges::add);
        ranges.sort(Comparator.comparingInt(ComponentRange::bandwidth).reversed());
        double totalWeight = ranges.stream().mapToDouble(Refinement::weight).reduce(0, Double::sum);
        StepCounter steps = new StepCounter(
                ranges.stream()
                        .mapToDouble(range -> (double) allowance(range, totalWeight, effort))
                        .sum(),
                shareDone);
        int reached = 1;
        for (ComponentRange range : ranges) {
            if (range.bandwidth() <= reached) {
                break;
            }
            Component component = components.copyOf(range);
            Narrowest found = new BandSearch(component, reached, steps).run(allowance(range, totalWeight, effort));
            if (found.bandwidth() < range.bandwidth()) {
                components.reorder(range, facingLowerProfile(component, found.order()));
            }
            reached = Math.max(reached, found.bandwidth());
        }
        return components.oldOfNew();
    }

    private static double weight(ComponentRange range) {
        return (double) range.passSteps() * range.bandwidth();
    }

    private static long allowance(ComponentRange range, double totalWeight, int effort) {
        double share = weight(range) / totalWeight;
        // Sweeps skip their last level's entries, so the wider the band, the less the plain ordering has cost.
        long sweptEntries = (long) (range.entries() * (1 - (double) range.bandwidth() / range.size()));
        double own = PASSES_PER_EFFORT * Component.passSteps(range.size(), sweptEntries);
        double passes = (own + share * SHARED_STEPS_PER_EFFORT) / range.passSteps();
        return (long) (Math.min(passes, MOST_PASSES_PER_EFFORT_AND_VERTEX * range.size()) * range.passSteps() * effort);
    }

    private static int[] facingLowerProfile(Component component, int[] order) {
        int[] reversed = OrderedComponents.reversed(order);
        return component.profile(reversed) < component.profile(order) ? reversed : order;
    }
}
