package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.source.BadContentException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a numeric variable are. Values are stored column by column, within each tile if there are any.
 *
 * @param floating whether its class is double or single, which may still be stored as small integers
 * @param indices null for a full matrix
 * @param values two if imaginary parts are stored apart
 * @param tiles null unless a full matrix is stored in parts, outside which it is zero
 */
record Variable(
        List<Long> shape,
        boolean floating,
        @Nullable Indices indices,
        List<Items> values,
        @Nullable Tiles tiles) {
    private static final int MAX_VARIABLES = 10_000;

    /** Structs nested deeper are not searched. */
    static final int MAX_DEPTH = 8;

    /** MATLAB's {@code ir} and {@code jc}. */
    record Indices(Items rows, Items columnStarts) {}

    /** Lists them on demand. A tile's rows are the matrix's columns. */
    interface Tiles {
        List<Chunks.Tile> list() throws IOException;
    }

    Variable(List<Long> shape, boolean floating, @Nullable Indices indices, List<Items> values) {
        this(shape, floating, indices, values, null);
    }

    /** MATLAB's sparse matrices are double or logical. */
    boolean isSparseLogical() {
        return indices != null && !floating;
    }

    void addTo(Map<String, Variable> variables, String name) throws BadContentException {
        if (variables.size() == MAX_VARIABLES) {
            throw new BadContentException("the file holds more variables than the limit of " + MAX_VARIABLES);
        }
        variables.put(name, this);
    }
}
