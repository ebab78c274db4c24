package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.LocalEngine;
import picocli.CommandLine.Option;

/** The options that say where the ordering runs. */
final class EngineChoice {
    @Option(names = "--engine", paramLabel = "NAME", description = "local (the default).")
    private String name = "local";

    Engine engine() {
        return switch (name) {
            case "local" -> new LocalEngine();
            default -> throw CommandFailure.usage("--engine: '" + name + "' is no engine; choose from [local]");
        };
    }
}
