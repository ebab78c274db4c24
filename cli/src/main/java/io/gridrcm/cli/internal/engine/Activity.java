package io.gridrcm.cli.internal.engine;

/** Hears what an engine is doing. Any thread may call it. */
@FunctionalInterface
public interface Activity {
    /** Says that a stage, such as "reading", is done by that fraction, from 0 to 1. */
    void advanced(String stage, double fraction);
}
