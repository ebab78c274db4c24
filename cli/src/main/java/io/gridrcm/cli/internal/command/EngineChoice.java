package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.cli.internal.result.MatrixTarget;
import io.gridrcm.cli.internal.server.ServerEngine;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options that say where a job runs, and where its files are. */
final class EngineChoice {
    private static final String GRID = "grid";

    private static final Parameter<String> ENGINE = Parameter.choice(
            "engine",
            "All give the same result. By default local, or grid with --grid or --server.",
            "",
            List.of("local", "unordered", GRID));
    static final Parameter<Integer> THREADS =
            Parameter.whole("threads", "N", "Use at most N threads. By default, all processors.", "", 1);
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
        List<Parameter<?>> taken = new ArrayList<>(List.of(ENGINE, THREADS, DATA_ROOT));
        taken.addAll(kind.results().contains(Result.MATRIX) ? List.of(OUTPUT_ROOT, OVERWRITE) : List.of());
        server = new ServerChoice(command);
        options = new ParameterOptions(taken, command);
    }

    static int threadsIn(Arguments given) {
        return Objects.requireNonNullElse(
                given.find(THREADS), Runtime.getRuntime().availableProcessors());
    }

    int threads() {
        return threadsIn(options.given());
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
        String name = options.given().find(ENGINE);
        boolean onGrid = grid != null || server.isGiven();
        if (name == null ? !onGrid : !name.equals(GRID)) {
            if (onGrid) {
                throw CommandFailure.usage(
                        (grid != null ? "--grid" : "--server") + " needs the grid engine, not --engine " + name);
            }
            return new LocalEngine();
        }
        return server.isGiven()
                ? new ServerEngine(
                        new ServerEngine.Settings(
                                server.address(), server.trust(), is(DATA_ROOT), ServerEngine.LONGEST_OUTAGE),
                        server.token(),
                        terminal::note)
                : new GridEngine(Objects.requireNonNullElse(grid, new GridShape(1, 1)));
    }

    /** The kind as the chosen engine runs it. Only an ordering has a second kernel. */
    Kind kernelOf(Kind kind) {
        return kind.equals(Kinds.ORDER)
                        && Kernel.UNORDERED.toString().equals(options.given().find(ENGINE))
                ? new OrderKind(Kernel.UNORDERED)
                : kind;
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
