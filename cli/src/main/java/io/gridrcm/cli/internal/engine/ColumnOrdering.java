package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.report.ColumnReport;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import io.gridrcm.sparse.internal.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * An order of a matrix's columns, found in this process.
 *
 * @param ids what the file calls its columns
 */
public record ColumnOrdering(ColumnReport report, Permutation permutation, VertexIds ids) {
    /**
     * Loads the matrix once, orders it as often as the request says, and writes {@code A[:, p]} if it asks for that.
     */
    public static ColumnOrdering of(MatrixFile file, Engine.Request request, Activity activity) throws IOException {
        int threads = request.options().threads();
        Stopwatch reading = new Stopwatch();
        ColumnPattern pattern = ColumnPattern.of(Watched.reading(FileMatrix.patternOf(file), activity), threads);
        double readSeconds = reading.seconds();
        Shape shape = pattern.shape();
        Permutation input = Permutation.identity(shape.columns());
        Stopwatch.Timed<Permutation> timed = Stopwatch.medianOf(
                request.repeat(), () -> pattern.order((sweep, columns) -> activity.advanced("ordering columns", 0)));
        Permutation found = timed.result();

        Cholesky before = pattern.factor(input);
        Cholesky after = pattern.factor(found);
        List<String> warnings = new ArrayList<>(file.warnings());
        warnings.addAll(Warnings.ofFactors(before, after));
        if (request.options().keepBetter() && before.isCheaperThan(after)) {
            found = input;
            after = before;
            warnings.add(Warnings.KEPT);
        }
        if (request.matrix() != null) {
            request.matrix().writeReorderedColumns(new Reordering(file, found, request.pattern(), threads), activity);
        }
        ColumnReport report = new ColumnReport(
                shape.rows(),
                shape.columns(),
                pattern.entries(),
                new ColumnReport.Factor(before),
                new ColumnReport.Factor(after),
                Kernel.LOCAL.toString(),
                new Report.Seconds(readSeconds, timed.seconds(), reading.seconds()),
                file.format(),
                warnings);
        return new ColumnOrdering(
                report, found, file.ids().areOwn() ? file.ids() : VertexIds.numbered(shape.columns()));
    }
}
