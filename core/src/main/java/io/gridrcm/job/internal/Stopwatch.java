package io.gridrcm.job.internal;

import java.util.Arrays;

/** Measures wall-clock time from its creation. */
public final class Stopwatch {
    private final long start = System.nanoTime();

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Sorts the times. */
    public static double median(double[] times) {
        Arrays.sort(times);
        return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    }
}
