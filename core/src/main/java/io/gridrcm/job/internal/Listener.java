package io.gridrcm.job.internal;

/** Hears how far a computation has come. */
@FunctionalInterface
public interface Listener {
    Listener NONE = (activity, share) -> {};

    /** The share is between 0 and 1. */
    void advanced(String activity, double share);

    /** Something that the user should know at once, and find in the report. A repeat may say it again. */
    default void warned(String warning) {}
}
