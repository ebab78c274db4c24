package io.gridrcm.coordinator.internal.job;

import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.Summary;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.sparse.Matrix;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of a program over the algebra. Scripts depend on these names, which are those of the JSON.
 *
 * @param rows of the main result, as are {@code columns} and {@code entries}, which counts mirror images
 * @param edges of an analysis, as is {@code summary}
 * @param cut of a partition, as are {@code imbalance} and {@code sizes}
 * @param grid the shape, as {@code RxC}, when a grid did the work
 */
public record KindReport(
        String kind,
        int rows,
        int columns,
        long entries,
        @Nullable Long edges,
        @Nullable Number cut,
        @Nullable Double imbalance,
        @Nullable List<Integer> sizes,
        String engine,
        @Nullable String grid,
        Seconds seconds,
        @Nullable Summary summary,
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

    /** Sums a run up, while its workspace is open. */
    public static KindReport of(String kind, Run run, @Nullable String grid) throws IOException {
        String engine = grid == null ? "local" : "grid";
        Seconds seconds =
                new Seconds(run.readSeconds(), run.computeSeconds(), run.readSeconds() + run.computeSeconds());
        if (run.main() instanceof Result.OfVertices values) {
            Summary summary = values.summariser().summarise();
            Optional<Division> division =
                    values.values() == Result.Values.PARTS ? Optional.of(Division.in(summary)) : Optional.empty();
            int rows = values.handle().length();
            int columns = values.columns().size();
            return new KindReport(
                    kind,
                    rows,
                    columns,
                    (long) rows * columns,
                    summary.edges(),
                    division.map(Division::cut).orElse(null),
                    division.map(Division::imbalance).orElse(null),
                    division.map(Division::sizes).orElse(null),
                    engine,
                    grid,
                    seconds,
                    summary,
                    run.warnings(),
                    null);
        }
        Matrix matrix = ((Result.OfMatrix) run.main()).handle();
        return new KindReport(
                kind,
                matrix.rows(),
                matrix.columns(),
                matrix.count(),
                null,
                null,
                null,
                null,
                engine,
                grid,
                seconds,
                null,
                run.warnings(),
                null);
    }

    /** This report, for a run that took that long in all. */
    public KindReport withTotalSeconds(double total) {
        return withSeconds(new Seconds(seconds.read(), seconds.compute(), total));
    }

    public KindReport withSeconds(Seconds times) {
        return new KindReport(
                kind, rows, columns, entries, edges, cut, imbalance, sizes, engine, grid, times, summary, warnings,
                files);
    }

    /** With those after its own, and each once. */
    public KindReport withWarnings(List<String> further) {
        List<String> all =
                Stream.concat(warnings.stream(), further.stream()).distinct().toList();
        return new KindReport(
                kind, rows, columns, entries, edges, cut, imbalance, sizes, engine, grid, seconds, summary, all, files);
    }

    public KindReport withFiles(@Nullable List<String> written) {
        return new KindReport(
                kind, rows, columns, entries, edges, cut, imbalance, sizes, engine, grid, seconds, summary, warnings,
                written);
    }
}
