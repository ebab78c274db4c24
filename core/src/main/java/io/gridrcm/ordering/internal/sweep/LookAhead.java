package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Team;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the third sweep of a search on a second thread, while the caller makes the first two. It gets to that sweep's
 * root sooner than the caller, by two sweeps without labels.
 */
final class LookAhead {
    /** Stands for the bandwidth to match in a search that has ended. */
    static final int NEEDLESS = -1;

    private static final int LABELS_PER_CHECK = 64;

    private final Adjacency graph;
    private final Tuning tuning;
    private volatile boolean late; // too late to gain on the caller
    private volatile int bandwidthToMatch = Integer.MAX_VALUE;
    private @Nullable ComponentSweep third;

    LookAhead(Adjacency graph, Tuning tuning) {
        this.graph = graph;
        this.tuning = tuning;
    }

    /**
     * Runs the caller's two sweeps, of which the second returns the bandwidth to match. Returns null if they end the
     * search, or if no thread came during the first.
     */
    @Nullable
    ComponentSweep beside(int seed, int sizeBound, Runnable first, IntSupplier second) {
        Team.of(2).forEach(2, task -> {
            if (task == 0) {
                first.run();
                late = true;
                bandwidthToMatch = second.getAsInt();
            } else if (!late) {
                third = thirdSweep(seed, sizeBound);
            }
        });
        return bandwidthToMatch == NEEDLESS ? null : third;
    }

    private @Nullable ComponentSweep thirdSweep(int seed, int sizeBound) {
        VertexSet visited = new VertexSet(graph.lists());
        LevelSweep sweep = new LevelSweep(graph, visited, 1, tuning, labels -> {});
        sweep.begin(seed, sizeBound, ComponentSweep.NEVER_SORT);
        for (int number = 2; number <= 3; number++) {
            if (!finish(sweep)) {
                return null;
            }
            sweep.findFarVertices(1);
            visited.removeAtLeast(sweep.vertices(), sweep.size());
            sweep.begin(sweep.farVertex(0), sweep.size(), number == 3 ? Integer.MAX_VALUE : ComponentSweep.NEVER_SORT);
        }
        return finish(sweep) ? sweep : null;
    }

    /** Returns false if it gave up. */
    private boolean finish(LevelSweep sweep) {
        for (int toMatch = bandwidthToMatch; toMatch != NEEDLESS; toMatch = bandwidthToMatch) {
            sweep.sortAtMostUpTo(toMatch);
            if (sweep.advance(LABELS_PER_CHECK)) {
                return true;
            }
        }
        return false;
    }
}
