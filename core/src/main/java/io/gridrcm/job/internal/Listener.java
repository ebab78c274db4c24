package io.gridrcm.job.internal;

import java.util.Locale;

/** Hears how far a job has come, on any thread. A share is between 0 and 1. */
@FunctionalInterface
public interface Listener {
    Listener NONE = (activity, share) -> {};

    /** What a job does besides computing. */
    enum Phase {
        LOADING,
        MEASURING,
        STORING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    void advanced(String activity, double share);

    default void entered(Phase phase, double share) {
        advanced(phase.toString(), share);
    }

    /**
     * A sweep, counted from 1, has come to a level.
     *
     * @param labels whether the sweep orders, or only searches for a root
     */
    default void swept(int sweep, int level, boolean labels, double share) {
        advanced("ordering, sweep " + sweep, share);
    }

    /** Something that the user should know at once, and find in the report. A repeat may say it again. */
    default void warned(String warning) {}
}
