package io.gridrcm.formats.internal.matlab;

import io.gridrcm.formats.internal.io.BadContentException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a numeric variable are. Values are stored column by column.
 *
 * @param floating whether its class is double or single, which may still be stored as small integers
 * @param indices null for a full matrix
 * @param values none for a logical sparse matrix, and two if imaginary parts are stored apart
 */
record Variable(
        List<Long> shape, boolean floating, @Nullable Indices indices, List<Items> values) {
    private static final int MAX_VARIABLES = 10_000;

    /** Structs nested deeper are not searched. */
    static final int MAX_DEPTH = 8;

    /** MATLAB's {@code ir} and {@code jc}. */
    record Indices(Items rows, Items columnStarts) {}

    void addTo(Map<String, Variable> variables, String name) throws BadContentException {
        if (variables.size() == MAX_VARIABLES) {
            throw new BadContentException("the file holds more variables than the limit of " + MAX_VARIABLES);
        }
        variables.put(name, this);
    }
}
