package io.gridrcm.ordering;

/** Hears how an ordering advances: at a coarse rate, and on the thread that asked for the ordering. */
@FunctionalInterface
public interface Progress {
    /** Ignores every report. */
    Progress NONE = (sweep, vertices) -> {};

    /**
     * Reports a step. What this throws ends the ordering.
     *
     * @param sweep which sweep of the current component is running, from 1; or 0 once refinement or Sloan's algorithm
     *     follows the sweeps, and throughout a method that reduces fill
     * @param vertices how many vertices have a label, in that sweep and in the finished components; for sweep 0, the
     *     share of all vertices that matches the share of the work done, which stays 0 while a method that reduces fill
     *     runs
     */
    void labelled(int sweep, long vertices);
}
