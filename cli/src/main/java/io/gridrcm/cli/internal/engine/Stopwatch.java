package io.gridrcm.cli.internal.engine;

import java.util.Arrays;

/** Measures wall-clock time from its creation. */
public final class Stopwatch {
    private final long start = System.nanoTime();

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** The last result of work that was repeated, and its median time. */
    record Timed<T>(T result, double seconds) {}

    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T run() throws E;
    }

    static <T, E extends Exception> Timed<T> medianOf(int repeat, Work<T, E> work) throws E {
        double[] seconds = new double[repeat];
        T result;
        int done = 0;
        do {
            Stopwatch stopwatch = new Stopwatch();
            result = work.run();
            seconds[done++] = stopwatch.seconds();
        } while (done < repeat);
        Arrays.sort(seconds);
        return new Timed<>(result, (seconds[(repeat - 1) / 2] + seconds[repeat / 2]) / 2);
    }
}
