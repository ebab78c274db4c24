package io.gridrcm.ordering.internal.component;

import java.util.function.DoubleConsumer;

/** Counts work, and now and then reports the share done. No clock is read, so no result depends on one. */
public final class StepCounter {
    private static final long PER_REPORT = 1 << 22;

    private final double expected;
    private final DoubleConsumer shareDone;
    private long spent;
    private long nextReport;

    /** What {@code shareDone} throws ends the work. */
    public StepCounter(double expected, DoubleConsumer shareDone) {
        this.expected = expected;
        this.shareDone = shareDone;
    }

    public void spend(long steps) {
        spent += steps;
        if (spent >= nextReport) {
            nextReport = spent + PER_REPORT;
            shareDone.accept(Math.min(1, spent / expected));
        }
    }

    public long spent() {
        return spent;
    }
}
