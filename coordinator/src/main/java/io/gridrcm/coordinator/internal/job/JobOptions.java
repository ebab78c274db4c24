package io.gridrcm.coordinator.internal.job;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.query.ReadChoices;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a job, under the names of the query parameters.
 *
 * @param effort of the refinement; absent for the default
 * @param start a rule, a row that counts from {@code base}, or one of the file's own ids; only the file tells which
 * @param grid absent to leave it to the planner
 */
public record JobOptions(
        String method,
        boolean refine,
        @Nullable Integer effort,
        boolean keepBetter,
        String start,
        int base,
        @Nullable String grid,
        @JsonUnwrapped ReadChoices reading,
        int repeat) {
    public static final int MAX_REPEAT = 1000;
    public static final JobOptions DEFAULTS =
            new JobOptions("rcm", false, null, false, "auto", 0, null, ReadChoices.NONE, 1);

    /** Throws an {@link IllegalArgumentException} that begins with the name of the first bad option. */
    public JobOptions validated(int maxCells) {
        require("base", base == 0 || base == 1, base + " is neither 0 nor 1");
        require("repeat", repeat >= 1 && repeat <= MAX_REPEAT, repeat + " is outside 1.." + MAX_REPEAT);
        parse("method", () -> Method.parse(method));
        if (effort != null) {
            require("effort", refine, "needs refine");
            require(
                    "effort",
                    effort >= 1 && effort <= Options.MAX_EFFORT,
                    effort + " is outside 1.." + Options.MAX_EFFORT);
        }
        Options options = parse("refine", this::toOptions);
        require("start", !start.isBlank(), "it is empty");
        require(
                "start",
                !options.method().reducesFill() || start.equals(DEFAULTS.start()),
                method + " makes no sweeps, so it takes no start");
        // One at a time, so that a refusal has a name.
        reading.toQuery().forEach((name, value) -> parse(name, ReadChoices.parse(Map.of(name, value))::toOptions));
        GridShape shape = parse("grid", () -> Optional.ofNullable(toShape())).orElse(new GridShape(1, 1));
        require(
                "grid",
                shape.cells() <= maxCells,
                shape + " has more than the " + maxCells + " cells that this server allows");
        require(
                "grid",
                shape.cells() == 1 || !options.needsOneMachine(),
                (refine ? "refine" : method) + (options.method() == Method.ND ? " with keepBetter" : "")
                        + " needs the whole graph on one node, so it cannot take " + shape + "; leave grid out");
        return this;
    }

    /** All but the start, whose meaning depends on the file. */
    public Options toOptions() {
        return Options.defaults()
                .withMethod(Method.parse(method))
                .withRefinement(refine ? Objects.requireNonNullElse(effort, Options.DEFAULT_EFFORT) : 0)
                .withKeepBetter(keepBetter);
    }

    public @Nullable GridShape toShape() {
        return grid == null ? null : GridShape.parse(grid);
    }

    private static void require(String option, boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException(option + ": " + cause);
        }
    }

    private static <T> T parse(String option, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException | BadInputException e) {
            throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
        }
    }
}
