package io.gridrcm.cli.internal.engine;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.order.OrderKind;
import io.gridrcm.ordering.Kernel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was given for the options that choose an engine and its threads. */
public record EngineOptions(Arguments given) {
    private static final String GRID = "grid";
    private static final Parameter<String> ENGINE = Parameter.choice(
            "engine",
            "All give the same result. By default local, or grid with --grid or --server.",
            "",
            List.of("local", "unordered", GRID));
    private static final Parameter<Integer> THREADS =
            Parameter.whole("threads", "N", "Use at most N threads. By default, all processors.", "", 1);

    public static final List<Parameter<?>> PARAMETERS = List.of(ENGINE, THREADS);

    public int threads() {
        return Objects.requireNonNullElse(
                given.find(THREADS), Runtime.getRuntime().availableProcessors());
    }

    /** Takes another option that was given and needs the grid engine, if there is one. */
    public boolean usesGrid(@Nullable String optionOfGrids) {
        String name = given.find(ENGINE);
        if (optionOfGrids != null && name != null && !name.equals(GRID)) {
            throw CommandFailure.usage(optionOfGrids + " needs the grid engine, not --engine " + name);
        }
        return optionOfGrids != null || GRID.equals(name);
    }

    /** The kind as the chosen engine runs it. Only an ordering has a second kernel. */
    public Kind kernelOf(Kind kind) {
        return kind.equals(Kinds.ORDER) && Kernel.UNORDERED.toString().equals(given.find(ENGINE))
                ? new OrderKind(Kernel.UNORDERED)
                : kind;
    }
}
