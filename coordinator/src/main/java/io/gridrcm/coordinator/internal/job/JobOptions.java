package io.gridrcm.coordinator.internal.job;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.ordering.Method;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a job, under the names of the query parameters.
 *
 * @param start a rule, a row that counts from {@code base}, or one of the file's own ids; only the file tells which
 * @param grid absent for the smallest grid that holds the matrix
 * @param format absent for the one that the content shows
 */
public record JobOptions(
        String method,
        String start,
        int base,
        @Nullable String grid,
        @Nullable String format,
        boolean dropZeros,
        int repeat) {
    public static final int MAX_REPEAT = 1000;
    public static final JobOptions DEFAULTS = new JobOptions("rcm", "auto", 0, null, null, false, 1);

    /** Throws an {@link IllegalArgumentException} that begins with the name of the first bad option. */
    public JobOptions validated(int maxCells) {
        require("base", base == 0 || base == 1, base + " is neither 0 nor 1");
        require("repeat", repeat >= 1 && repeat <= MAX_REPEAT, repeat + " is outside 1.." + MAX_REPEAT);
        parse("method", this::toMethod);
        require("start", !start.isBlank(), "it is empty");
        parse("format", this::toReadOptions);
        GridShape shape = parse("grid", () -> Optional.ofNullable(toShape())).orElse(new GridShape(1, 1));
        require(
                "grid",
                shape.cells() <= maxCells,
                shape + " has more than the " + maxCells + " cells that this server allows");
        return this;
    }

    public Method toMethod() {
        return Method.parse(method);
    }

    public @Nullable GridShape toShape() {
        return grid == null ? null : GridShape.parse(grid);
    }

    public ReadOptions toReadOptions() {
        ReadOptions options = ReadOptions.defaults().withDropZeros(dropZeros);
        return format == null ? options : options.withFormat(format);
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
