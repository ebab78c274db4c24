package io.gridrcm.ordering.internal.refine;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.Components;
import io.gridrcm.ordering.internal.component.Components.Extent;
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
        Components components = new Components(graph, rcm);
        List<Extent> extents = new ArrayList<>();
        components.forEachImprovable(extents::add);
        extents.sort(Comparator.comparingInt(Extent::bandwidth).reversed());
        double totalWeight = extents.stream().mapToDouble(Refinement::weight).reduce(0, Double::sum);
        StepCounter steps = new StepCounter(
                extents.stream()
                        .mapToDouble(extent -> (double) allowance(extent, totalWeight, effort))
                        .sum(),
                shareDone);
        int reached = 1;
        for (Extent extent : extents) {
            if (extent.bandwidth() <= reached) {
                break;
            }
            Component component = components.copyOf(extent);
            Narrowest found = new BandSearch(component, reached, steps).run(allowance(extent, totalWeight, effort));
            if (found.bandwidth() < extent.bandwidth()) {
                components.reorder(extent, facingLowerProfile(component, found.order()));
            }
            reached = Math.max(reached, found.bandwidth());
        }
        return components.oldOfNew();
    }

    private static double weight(Extent extent) {
        return (double) extent.passSteps() * extent.bandwidth();
    }

    private static long allowance(Extent extent, double totalWeight, int effort) {
        double share = weight(extent) / totalWeight;
        // Sweeps skip their last level's entries, so the wider the band, the less the plain ordering has cost.
        long sweptEntries = (long) (extent.entries() * (1 - (double) extent.bandwidth() / extent.size()));
        double own = PASSES_PER_EFFORT * Component.passSteps(extent.size(), sweptEntries);
        double passes = (own + share * SHARED_STEPS_PER_EFFORT) / extent.passSteps();
        return (long)
                (Math.min(passes, MOST_PASSES_PER_EFFORT_AND_VERTEX * extent.size()) * extent.passSteps() * effort);
    }

    private static int[] facingLowerProfile(Component component, int[] order) {
        int[] reversed = Components.reversed(order);
        return component.profile(reversed) < component.profile(order) ? reversed : order;
    }
}
