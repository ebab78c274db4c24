package io.gridrcm.formats.internal.report;

import io.gridrcm.metrics.Cholesky;
import java.util.List;
import java.util.stream.Stream;

/**
 * What ordering a matrix's columns found, in the names of a {@link Report}.
 *
 * @param entries the places that hold one, with the diagonal and the mirror images that a file implies
 */
public record ColumnReport(
        int rows,
        int columns,
        long entries,
        Factor before,
        Factor after,
        String engine,
        Report.Seconds seconds,
        String format,
        List<String> warnings) {
    /** That of {@code A^T A}. */
    public record Factor(Cholesky cholesky) {}

    /** This report, for a run that took that long in all, and with those of the further warnings that it lacks. */
    public ColumnReport completed(double total, List<String> further) {
        return new ColumnReport(
                rows,
                columns,
                entries,
                before,
                after,
                engine,
                new Report.Seconds(seconds.read(), seconds.order(), total),
                format,
                Stream.concat(warnings.stream(), further.stream()).distinct().toList());
    }
}
