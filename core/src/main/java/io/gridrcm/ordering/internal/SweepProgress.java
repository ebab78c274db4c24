package io.gridrcm.ordering.internal;

import io.gridrcm.ordering.Progress;

/**
 * A listener that also hears the level of a sweep on a grid. Those calls come from another thread than the caller's.
 */
public interface SweepProgress extends Progress {
    /**
     * A sweep has come to a level.
     *
     * @param vertices those that this sweep has reached, and those of the components before it
     * @param ordering whether the sweep gives labels, or only searches for a root
     */
    void reached(int sweep, int level, long vertices, boolean ordering);

    @Override
    default void labelled(int sweep, long vertices) {
        reached(sweep, 0, vertices, true);
    }

    /** That listener, which hears of levels only if it is one of these. */
    static SweepProgress of(Progress progress) {
        return progress instanceof SweepProgress levels
                ? levels
                : (sweep, level, vertices, ordering) -> progress.labelled(sweep, vertices);
    }
}
