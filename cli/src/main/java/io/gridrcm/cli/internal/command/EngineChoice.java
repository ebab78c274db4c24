package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.cli.internal.result.MatrixTarget;
import io.gridrcm.cli.internal.server.ServerEngine;
import io.gridrcm.formats.internal.publish.OutputFiles;
import io.gridrcm.formats.internal.write.MatrixOutput;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say where a job runs, and where its files are. */
final class EngineChoice {
    private static final String GRID = "grid";

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "local (the default), unordered or grid. All give the same result.")
    private @Nullable String name;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ServerChoice server = new ServerChoice();

    @Option(
            names = "--data-root-paths",
            description =
                    "With --server: each matrix file is a path under the cluster's data root, and is not uploaded.")
    private boolean dataRootPaths;

    @Option(
            names = "--output-root-paths",
            description =
                    "With --server: the matrix's name is a path under the nodes' --output-root, and they write it.")
    private boolean onNodes;

    @Option(names = "--overwrite", description = "With --output-root-paths: replace earlier files.")
    private boolean overwrite;

    /** Those of the options that a kind has a use for. */
    List<OptionSpec> takenBy(Kind kind) {
        List<OptionSpec> taken = new ArrayList<>();
        for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
            if (kind.results().contains(Result.MATRIX) || !option.longestName().startsWith("--o")) {
                taken.add(option.toBuilder().build());
            }
        }
        return taken;
    }

    int threads() {
        return CommandFailure.requirePositive("--threads", threads);
    }

    /** Whether the files that the user names are all on this machine. */
    boolean usesLocalFiles() {
        return !dataRootPaths && !onNodes;
    }

    Engine engine(@Nullable GridShape grid, Terminal terminal) {
        threads();
        if (dataRootPaths && !server.isGiven()) {
            throw CommandFailure.usage("--data-root-paths needs --server");
        }
        server.check();
        boolean onGrid = grid != null || server.isGiven();
        if (name == null ? !onGrid : !name.equals(GRID)) {
            kernel();
            if (onGrid) {
                throw CommandFailure.usage(
                        (grid != null ? "--grid" : "--server") + " needs the grid engine, not --engine " + name);
            }
            return new LocalEngine();
        }
        return server.isGiven()
                ? new ServerEngine(
                        new ServerEngine.Settings(
                                server.address(), server.trust(), dataRootPaths, ServerEngine.LONGEST_OUTAGE),
                        server.token(),
                        terminal::note)
                : new GridEngine(Objects.requireNonNullElse(grid, new GridShape(1, 1)));
    }

    /** The kind as the chosen engine runs it. Only an ordering has a second kernel. */
    Kind kernelOf(Kind kind) {
        return kind.equals(Kinds.ORDER) && !GRID.equals(name) ? new OrderKind(kernel()) : kind;
    }

    /** Refuses options that do not go together, or with the files that {@code option} names. */
    void checkOutput(@Nullable MatrixOutput matrix, String option) {
        if (onNodes && !server.isGiven()) {
            throw CommandFailure.usage("--output-root-paths needs --server");
        }
        if (overwrite && !onNodes) {
            throw CommandFailure.usage("--overwrite needs --output-root-paths; a file here is replaced anyway");
        }
        if (onNodes && matrix == null) {
            throw CommandFailure.usage("--output-root-paths needs " + option + " to name a file");
        }
    }

    MatrixTarget targetFor(MatrixOutput matrix, OutputFiles files) throws IOException {
        return onNodes ? MatrixTarget.onNodes(matrix, overwrite) : MatrixTarget.among(files, matrix);
    }

    private Kernel kernel() {
        for (Kernel kernel : Kernel.values()) {
            if (name == null || kernel.toString().equals(name)) {
                return kernel;
            }
        }
        throw CommandFailure.usage("--engine: '" + name + "' is no engine; choose from [local, unordered, grid]");
    }
}
