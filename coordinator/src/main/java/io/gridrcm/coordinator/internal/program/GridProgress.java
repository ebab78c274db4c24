package io.gridrcm.coordinator.internal.program;

/** Hears what the grid is doing. Calls come from several threads. */
public interface GridProgress {
    GridProgress NONE = (sweep, level, visited, labelled) -> {};

    /**
     * A sweep has come to a level.
     *
     * @param sweep counts from 1
     * @param visited the vertices that this sweep has reached, and those of the components before it
     * @param labelled whether the sweep orders, or only searches for a root
     */
    void sweeping(int sweep, int level, long visited, boolean labelled);
}
