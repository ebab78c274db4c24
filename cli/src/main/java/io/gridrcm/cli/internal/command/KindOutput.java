package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Summary;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Destination;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.internal.report.ReportWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the result and the report of a job go, for any kind but an ordering. */
record KindOutput(@Nullable Path file, boolean json) {
    KindOutput {
        if (json && MatrixInputs.STANDARD_STREAM.equals(file)) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
    }

    void print(KindReport found, @Nullable Destination destination, Terminal terminal) throws IOException {
        KindReport report = destination == null ? found : withWarnings(found, destination.warnings());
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

    private static KindReport withWarnings(KindReport report, List<String> further) {
        return new KindReport(
                report.kind(),
                report.rows(),
                report.columns(),
                report.entries(),
                report.engine(),
                report.grid(),
                report.seconds(),
                Stream.concat(report.warnings().stream(), further.stream())
                        .distinct()
                        .toList(),
                report.files());
    }
}
