package io.gridrcm.coordinator.internal.job;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.formats.internal.operand.ReadChoices;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was asked of a job, as its JSON shows it: each parameter's value, or else its default.
 *
 * @param values of the {@link #SHARED} parameters, and of the kind's own
 */
public record JobOptions(@JsonValue Map<String, Object> values) {
    private static final Parameter<GridShape> GRID = new Parameter<>(
            "grid",
            "RxC",
            "Compute on a grid of R x C cells, such as 2x2. By default a server chooses.",
            "",
            List.of(),
            String.class,
            GridShape::parse);
    public static final Parameter<Integer> BASE =
            Parameter.whole("base", "0|1", "The number of the first row, wherever rows are named.", "0", 0, 1);
    private static final Parameter<Integer> REPEAT =
            Parameter.whole("repeat", "N", "Load once, compute N times, and report the median time.", "1", 1);
    private static final int MOST_REPEATS_ON_A_SERVER = 1000;

    /** Those that every kind of job takes. */
    public static final List<Parameter<?>> SHARED = Stream.concat(
                    Stream.of(GRID, BASE, REPEAT), ReadChoices.PARAMETERS.stream())
            .toList();

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public JobOptions {}

    /**
     * Refuses what is bad for any file.
     *
     * @param own the kind's checked arguments
     */
    public static JobOptions of(Kind kind, Arguments own, Arguments shared) {
        Map<String, Object> values = new LinkedHashMap<>();
        show(kind.parameters(), own, values);
        show(SHARED, shared.of(SHARED), values);
        JobOptions options = new JobOptions(values);
        options.reading();
        GridShape grid = options.grid();
        Optional<String> whole = kind.needsOneCell(own);
        if (whole.isPresent() && grid != null && grid.cells() > 1) {
            throw new RefusedException(whole.get() + ", so it cannot take --grid " + grid + "; leave --grid out");
        }
        return options;
    }

    /** Refuses what passes a server's limits. */
    public JobOptions within(int maxCells) {
        GridShape grid = grid();
        if (grid != null && grid.cells() > maxCells) {
            throw new RefusedException(
                    "grid: " + grid + " has more than the " + maxCells + " cells that this server allows");
        }
        if (repeat() > MOST_REPEATS_ON_A_SERVER) {
            throw new RefusedException("repeat: " + repeat() + " is outside 1.." + MOST_REPEATS_ON_A_SERVER);
        }
        return this;
    }

    /** The texts of those of some parameters that are not at their defaults. */
    public Arguments textsOf(List<Parameter<?>> parameters) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Object value = values.get(parameter.name());
            if (value != null && !value.toString().equals(parameter.fallback())) {
                texts.put(parameter.name(), List.of(value.toString()));
            }
        }
        return new Arguments(texts);
    }

    public ReadOptions reading() {
        return ReadChoices.in(textsOf(SHARED));
    }

    public int base() {
        return textsOf(SHARED).get(BASE);
    }

    public int repeat() {
        return textsOf(SHARED).get(REPEAT);
    }

    /** Absent to leave it to the engine. */
    public @Nullable GridShape grid() {
        return textsOf(SHARED).find(GRID);
    }

    private static void show(List<Parameter<?>> parameters, Arguments given, Map<String, Object> values) {
        for (Parameter<?> parameter : parameters) {
            Object value = given.find(parameter);
            if (value != null && parameter.form() == Parameter.Form.REPEATED) {
                values.put(parameter.name(), requireNonNull(given.texts().get(parameter.name())));
            } else if (value != null) {
                values.put(
                        parameter.name(),
                        value instanceof Number || value instanceof Boolean ? value : value.toString());
            }
        }
    }
}
