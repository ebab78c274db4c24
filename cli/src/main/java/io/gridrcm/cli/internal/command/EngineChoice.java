package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import io.gridrcm.cli.internal.grid.GridEngine;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the ordering runs. */
final class EngineChoice {
    private static final String LOCAL = "local";
    private static final String GRID = "grid";

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "local (the default), or grid. Both find the same order.")
    private @Nullable String name;

    @Option(
            names = "--grid",
            paramLabel = "RxC",
            description = "Order on a grid of R x C actors inside this process (default for --engine grid: 1x1).")
    private @Nullable String grid;

    Engine engine() {
        String chosen = Objects.requireNonNullElse(name, grid == null ? LOCAL : GRID);
        if (chosen.equals(GRID)) {
            return new GridEngine(
                    CommandFailure.parsing("--grid", () -> GridShape.parse(Objects.requireNonNullElse(grid, "1x1"))));
        }
        if (!chosen.equals(LOCAL)) {
            throw CommandFailure.usage("--engine: '" + chosen + "' is no engine; choose from [local, grid]");
        }
        if (grid != null) {
            throw CommandFailure.usage("--grid needs the grid engine, not --engine " + chosen);
        }
        return new LocalEngine();
    }
}
