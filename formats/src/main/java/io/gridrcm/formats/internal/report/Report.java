package io.gridrcm.formats.internal.report;

import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.sparse.internal.GridFigures;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one ordering found and what it cost. Scripts depend on these names, which are those of the JSON.
 *
 * @param edges pairs of neighbours, each counted once
 * @param pseudoDiameter the depth of the deepest sweep, or 0 if the method makes none
 * @param partition present if the order keeps parts together
 * @param grid present when the grid did the work
 * @param format the input's file format
 */
public record Report(
        int rows,
        long edges,
        int components,
        int pseudoDiameter,
        Quality before,
        Quality after,
        @Nullable Division partition,
        String engine,
        @Nullable GridFigures grid,
        Seconds seconds,
        String format,
        List<String> warnings) {

    public Report {
        warnings = List.copyOf(warnings);
    }

    /** This report, for a run that took that long in all. */
    public Report withTotalSeconds(double total) {
        Seconds times = new Seconds(seconds.read(), seconds.order(), total);
        return new Report(
                rows,
                edges,
                components,
                pseudoDiameter,
                before,
                after,
                partition,
                engine,
                grid,
                times,
                format,
                warnings);
    }

    /** This report, with those of the further warnings that it lacks. */
    public Report withWarnings(List<String> further) {
        Set<String> all = new LinkedHashSet<>(warnings);
        all.addAll(further);
        return new Report(
                rows,
                edges,
                components,
                pseudoDiameter,
                before,
                after,
                partition,
                engine,
                grid,
                seconds,
                format,
                List.copyOf(all));
    }

    /**
     * Wall-clock times.
     *
     * @param read from the file to a loaded graph
     * @param order from a loaded graph to a finished permutation, start search included
     */
    public record Seconds(double read, double order, double total) {}
}
