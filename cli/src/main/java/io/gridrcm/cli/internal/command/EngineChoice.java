package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.cli.internal.server.ServerEngine;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a job runs. */
final class EngineChoice {
    private static final String LOCAL = "local";
    private static final String GRID = "grid";

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "local (the default), unordered or grid. All give the same result.")
    private @Nullable String name;

    @Option(
            names = "--grid",
            paramLabel = "RxC",
            description = "Compute on a grid of R x C actors, inside this process unless --server is given "
                    + "(default: 1x1, or the server's choice).")
    private @Nullable String grid;

    @Mixin
    private ServerChoice server = new ServerChoice();

    @Option(
            names = "--data-root-paths",
            description =
                    "With --server: each matrix file is a path under the cluster's data root, and is not uploaded.")
    private boolean dataRootPaths;

    /** Whether the files that the user names are on this machine. */
    boolean readsLocalFiles() {
        return !dataRootPaths;
    }

    boolean isServer() {
        return server.isGiven();
    }

    /** Refuses every engine but those on this process's threads. */
    void requireLocalFor(String option) {
        if (grid != null || server.isGiven() || GRID.equals(name)) {
            throw CommandFailure.usage(option + " runs only on the local engine; leave out "
                    + (server.isGiven() ? "--server" : "--grid and --engine"));
        }
    }

    Engine engine(Options options, Terminal terminal) {
        requireOneCellFor(options);
        return engine(terminal);
    }

    Engine engine(Terminal terminal) {
        if (dataRootPaths && !server.isGiven()) {
            throw CommandFailure.usage("--data-root-paths needs --server");
        }
        server.check();
        String chosen = Objects.requireNonNullElse(name, grid == null && !server.isGiven() ? LOCAL : GRID);
        if (chosen.equals(GRID)) {
            return !server.isGiven()
                    ? new GridEngine(Objects.requireNonNullElse(shape(), new GridShape(1, 1)))
                    : serverEngine(terminal);
        }
        Kernel inProcess = Stream.of(Kernel.values())
                .filter(kernel -> kernel.toString().equals(chosen))
                .findFirst()
                .orElseThrow(() -> CommandFailure.usage(
                        "--engine: '" + chosen + "' is no engine; choose from [local, unordered, grid]"));
        if (grid != null || server.isGiven()) {
            throw CommandFailure.usage(
                    (grid != null ? "--grid" : "--server") + " needs the grid engine, not --engine " + chosen);
        }
        return new LocalEngine(inProcess);
    }

    private void requireOneCellFor(Options options) {
        GridShape shape = shape();
        if (options.needsOneMachine() && shape != null && shape.cells() > 1) {
            String method =
                    "--method " + options.method() + (options.method() == Method.ND ? " with --keep-better" : "");
            throw CommandFailure.usage((options.refinement() > 0 ? "--refine" : method)
                    + " needs the whole graph in one place, so it cannot take --grid " + shape + "; leave --grid out");
        }
    }

    private Engine serverEngine(Terminal terminal) {
        return new ServerEngine(
                new ServerEngine.Settings(
                        server.address(), server.trust(), shape(), dataRootPaths, ServerEngine.LONGEST_OUTAGE),
                server.token(),
                terminal::note);
    }

    private @Nullable GridShape shape() {
        String text = grid;
        return text == null ? null : CommandFailure.parsing("--grid", () -> GridShape.parse(text));
    }
}
