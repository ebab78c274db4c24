package io.gridrcm.ordering.internal.sloan;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.LevelSearch;
import io.gridrcm.ordering.internal.component.OrderedComponents;
import io.gridrcm.ordering.internal.component.StepCounter;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Lowers the profile of an RCM order. Each component is numbered by Sloan's algorithm from both ends of a
 * pseudo-diameter, under several weights. The lowest profile wins; on a tie the earlier try does, and RCM is the first.
 */
public final class Sloan {
    /** What a vertex less in the front is worth against a level more to go, as pairs. */
    private static final int[][] WEIGHTS = {{2, 1}, {16, 1}, {1, 2}};

    private final Component component;
    private final StepCounter steps;
    private final SloanRun sloanRun;
    private final int[] best;
    private long bestProfile;

    private Sloan(Component component, StepCounter steps) {
        this.component = component;
        this.steps = steps;
        sloanRun = new SloanRun(component);
        best = new int[component.size()];
        Arrays.setAll(best, vertex -> vertex);
        bestProfile = component.profile(best);
    }

    /** Returns {@code oldOfNew}. */
    public static int[] improve(Adjacency graph, Permutation rcm, DoubleConsumer shareDone) {
        OrderedComponents components = new OrderedComponents(graph, rcm);
        StepCounter steps =
                new StepCounter(2.0 * WEIGHTS.length * Component.passSteps(graph.lists(), graph.entries()), shareDone);
        components.forEachImprovable(
                range -> components.reorder(range, new Sloan(components.copyOf(range), steps).order()));
        return components.oldOfNew();
    }

    private int[] order() {
        LevelSearch levels = new LevelSearch(component);
        int root = component.size() - 1; // where the RCM sweep began
        levels.search(root);
        int far = levels.farVertex();
        tryWeights(far, levels.distances());
        levels.search(far);
        tryWeights(root, levels.distances());
        return best;
    }

    private void tryWeights(int start, int[] distances) {
        for (int[] weights : WEIGHTS) {
            steps.spend(component.passSteps());
            long profile = sloanRun.run(start, distances, weights[0], weights[1], bestProfile);
            if (profile < bestProfile) {
                bestProfile = profile;
                System.arraycopy(sloanRun.order(), 0, best, 0, best.length);
            }
        }
    }
}
