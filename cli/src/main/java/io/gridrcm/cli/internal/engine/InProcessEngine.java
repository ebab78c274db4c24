package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.Verdict;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.formats.internal.spy.SpyPlot;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Options;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** An engine that reads the matrix into this process. */
public abstract class InProcessEngine implements Engine {
    private final String name;

    /** Takes what the report calls this engine. */
    protected InProcessEngine(String name) {
        this.name = name;
    }

    /** Takes options whose start vertex, if any, lies inside the matrix. */
    protected abstract Findings order(MatrixFile matrix, Options options, Request request, Activity activity)
            throws IOException;

    @Override
    public final Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException {
        Stopwatch total = new Stopwatch();
        MatrixFile matrix = inputs.matrix();
        Options options =
                request.options().withStart(Starts.resolve("--start", request.start(), request.base(), matrix.ids()));
        Findings outcome = order(matrix, options.withKeepBetter(false), request, activity);
        Verdict verdict = new Verdict(options, outcome.before(), outcome.after());
        Report report = new Report(
                matrix.rows(),
                outcome.edges(),
                outcome.components(),
                outcome.pseudoDiameter(),
                outcome.before(),
                verdict.after(),
                name,
                outcome.grid(),
                new Report.Seconds(outcome.readSeconds(), outcome.medianOrderSeconds(), total.seconds()),
                matrix.format(),
                Warnings.of(matrix.warnings(), outcome.symmetrised(), verdict));
        Permutation permutation = verdict.keepsInput() ? Permutation.identity(matrix.rows()) : outcome.permutation();
        return new Result(report, permutation, matrix.ids(), request.needsSpy() ? spyPlot(outcome, verdict) : null);
    }

    private static ByteBuffer spyPlot(Findings outcome, Verdict verdict) throws IOException {
        return ByteBuffer.wrap(SpyPlot.toPng(List.of(
                SpyPlot.Panel.before(outcome.densities().get(0), verdict.before()),
                SpyPlot.Panel.after(outcome.densities().get(verdict.keepsInput() ? 0 : 1), verdict.after()))));
    }
}
