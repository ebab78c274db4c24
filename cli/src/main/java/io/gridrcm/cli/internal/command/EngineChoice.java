package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.EngineOptions;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.cli.internal.result.MatrixTarget;
import io.gridrcm.cli.internal.server.ServerEngine;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say where a job runs, and where its files are. */
final class EngineChoice {
    private static final Parameter<Boolean> DATA_ROOT = Parameter.flag(
            "data-root-paths",
            "With --server: each matrix file is a path under the cluster's data root, and is not uploaded.");
    private static final Parameter<Boolean> OUTPUT_ROOT = Parameter.flag(
            "output-root-paths",
            "With --server: the matrix's name is a path under the nodes' --output-root, and they write it.");
    private static final Parameter<Boolean> OVERWRITE =
            Parameter.flag("overwrite", "With --output-root-paths: replace earlier files.");

    private final ServerChoice server;
    private final ParameterOptions options;

    /** Adds those that a kind has a use for to its command. */
    EngineChoice(Kind kind, CommandSpec command) {
        List<Parameter<?>> taken = new ArrayList<>(EngineOptions.PARAMETERS);
        taken.add(DATA_ROOT);
        taken.addAll(kind.results().contains(Result.MATRIX) ? List.of(OUTPUT_ROOT, OVERWRITE) : List.of());
        server = new ServerChoice(command);
        options = new ParameterOptions(taken, command);
    }

    int threads() {
        return new EngineOptions(options.given()).threads();
    }

    /** Whether the files that the user names are all on this machine. */
    boolean usesLocalFiles() {
        return !is(DATA_ROOT) && !is(OUTPUT_ROOT);
    }

    Engine engine(@Nullable GridShape grid, Terminal terminal) {
        threads();
        if (is(DATA_ROOT) && !server.isGiven()) {
            throw CommandFailure.usage("--data-root-paths needs --server");
        }
        server.check();
        if (!new EngineOptions(options.given())
                .usesGrid(grid != null ? "--grid" : server.isGiven() ? "--server" : null)) {
            return new LocalEngine();
        }
        return server.isGiven()
                ? new ServerEngine(
                        new ServerEngine.Settings(
                                server.address(), server.trust(), is(DATA_ROOT), ServerEngine.LONGEST_OUTAGE),
                        server.token(),
                        terminal::note)
                : new GridEngine(grid);
    }

    Kind kernelOf(Kind kind) {
        return new EngineOptions(options.given()).kernelOf(kind);
    }

    /** Refuses options that do not go together, or with the files that {@code option} names. */
    void checkOutput(@Nullable MatrixOutput matrix, String option) {
        if (is(OUTPUT_ROOT) && !server.isGiven()) {
            throw CommandFailure.usage("--output-root-paths needs --server");
        }
        if (is(OVERWRITE) && !is(OUTPUT_ROOT)) {
            throw CommandFailure.usage("--overwrite needs --output-root-paths; a file here is replaced anyway");
        }
        if (is(OUTPUT_ROOT) && matrix == null) {
            throw CommandFailure.usage("--output-root-paths needs " + option + " to name a file");
        }
    }

    MatrixTarget targetFor(MatrixOutput matrix, OutputFiles files) throws IOException {
        return is(OUTPUT_ROOT) ? MatrixTarget.onNodes(matrix, is(OVERWRITE)) : MatrixTarget.among(files, matrix);
    }

    private boolean is(Parameter<Boolean> flag) {
        return options.given().get(flag);
    }
}
