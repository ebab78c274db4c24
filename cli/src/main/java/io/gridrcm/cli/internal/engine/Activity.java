package io.gridrcm.cli.internal.engine;

import io.gridrcm.job.internal.Listener;

/** Hears what an engine is doing. Any thread may call it. */
@FunctionalInterface
public interface Activity extends Listener {
    /** Says that a stage, such as "reading", is done by that fraction, from 0 to 1. */
    @Override
    void advanced(String stage, double fraction);
}
