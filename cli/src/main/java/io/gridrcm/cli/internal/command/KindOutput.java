package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Summary;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.engine.ResultTarget;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.internal.report.ReportWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the result and the report of a job go, for any kind but an ordering. */
record KindOutput(@Nullable Path file, boolean json) {
    KindOutput {
        if (json && MatrixInputs.STANDARD_STREAM.equals(file)) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
    }

    void print(KindReport found, @Nullable ResultTarget destination, Terminal terminal) throws IOException {
        KindReport report = destination == null ? found : found.withWarnings(destination.warnings());
        if (json) {
            terminal.print(ReportWriter.toJson(report));
            return;
        }
        if (MatrixInputs.STANDARD_STREAM.equals(file)) {
            terminal.err().println(Summary.of(report, "standard output"));
        } else if (report.files() != null) {
            terminal.print(Summary.of(report, Summary.onNodes(report.files())));
        } else {
            terminal.print(Summary.of(report, file == null ? "none; -o FILE writes the result" : file.toString()));
        }
        report.warnings().forEach(terminal::warn);
    }

    /** Shows progress in the bar, and a warning at once. */
    static Activity watching(ProgressBar bar, Terminal terminal) {
        return new Activity() {
            @Override
            public void advanced(String stage, double fraction) {
                bar.advanced(stage, fraction);
            }

            @Override
            public void warned(String warning) {
                terminal.warn(warning);
            }
        };
    }
}
