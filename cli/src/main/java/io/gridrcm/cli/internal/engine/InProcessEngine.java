package io.gridrcm.cli.internal.engine;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.Stopwatch;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;

/** An engine that reads its operands into this process, and writes the results from there. */
public abstract class InProcessEngine implements Engine {
    /** What is done in a workspace. */
    public interface Work {
        /** Takes the shape of the grid, if there is one. */
        Report apply(Workspace space, @Nullable String grid) throws IOException;
    }

    /** Lends a workspace, which ends with the work. */
    public abstract Report inWorkspace(int threads, Work work) throws IOException;

    @Override
    public final Report run(JobRequest request, Listener listener) throws IOException {
        Stopwatch opening = new Stopwatch();
        try (FileOperands files = request.open(listener)) {
            double openSeconds = opening.seconds();
            Run.Request job = new Run.Request(
                    request.kind(), request.arguments(), request.options().repeat());
            Map<Operand, Header> declared = Operands.headersOf(files.sources());
            Run.Outputs outputs = new ToTargets(request.targets(), files, listener);
            try {
                Heap.requireRoomFor(files);
                Report report = inWorkspace(
                        request.threads(), (space, grid) -> Run.of(job, files.in(space), grid, outputs, listener));
                report.in("seconds")
                        .put("read", openSeconds + report.in("seconds").real("read"));
                return report;
            } catch (OutOfMemoryError e) {
                String name = request.inputs()
                        .values()
                        .iterator()
                        .next()
                        .files()
                        .get(0)
                        .name();
                throw new CommandFailure(ExitCode.SOFTWARE, Heap.adviceFor(job, name + ": ", declared, e));
            }
        }
    }

    private record ToTargets(Map<String, ResultTarget> targets, FileOperands files, Listener listener)
            implements Run.Outputs {
        @Override
        public boolean wants(String result) {
            return targets.containsKey(result);
        }

        @Override
        public List<String> take(String name, Result result, Report report) throws IOException {
            return requireNonNull(targets.get(name)).write(result, report, files, listener);
        }
    }
}
