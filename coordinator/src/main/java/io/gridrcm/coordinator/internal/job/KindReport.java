package io.gridrcm.coordinator.internal.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The report of a program over the algebra. Scripts depend on these names, which are those of the JSON.
 *
 * @param rows of the main result, as are {@code columns} and {@code entries}, which counts mirror images
 * @param grid the shape, as {@code RxC}, when a grid did the work
 */
public record KindReport(
        String kind,
        int rows,
        int columns,
        long entries,
        String engine,
        @Nullable String grid,
        Seconds seconds,
        List<String> warnings,
        @Nullable List<String> files)
        implements JobReport {
    /**
     * Wall-clock times.
     *
     * @param read from the files to loaded operands
     * @param compute from loaded operands to finished results, in the median repeat
     */
    public record Seconds(double read, double compute, double total) {}

    /** This report, for a run that took that long in all. */
    public KindReport withTotalSeconds(double total) {
        Seconds times = new Seconds(seconds.read(), seconds.compute(), total);
        return new KindReport(kind, rows, columns, entries, engine, grid, times, warnings, files);
    }
}
