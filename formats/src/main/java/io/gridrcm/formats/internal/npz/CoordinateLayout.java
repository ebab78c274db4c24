package io.gridrcm.formats.internal.npz;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.ValueStream;
import java.io.IOException;

/** COO, with its indices in the arrays {@code row} and {@code col}, or in the two rows of {@code coords}. */
record CoordinateLayout(int rows, NpzArray rowIndices, NpzArray columnIndices, NpzArray data) implements NpzLayout {
    private static final String COORDS = "coords";

    static CoordinateLayout of(Content content, int rows) throws IOException {
        NpzArray data = NpzArray.values(content, 1);
        if (content.arrayNames().contains(COORDS)) {
            NpzArray coords = NpzArray.integers(content, COORDS, 2);
            coords.requireLength(0, 2);
            coords.requireLength(1, data.length(0));
            return new CoordinateLayout(rows, coords, coords, data);
        }
        NpzArray rowIndices = NpzArray.integers(content, "row", 1);
        NpzArray columnIndices = NpzArray.integers(content, "col", 1);
        rowIndices.requireLength(0, data.length(0));
        columnIndices.requireLength(0, data.length(0));
        return new CoordinateLayout(rows, rowIndices, columnIndices, data);
    }

    @Override
    public void place(ValueStream values) throws IOException {
        boolean shared = rowIndices.name().equals(COORDS);
        try (NumberStream rowStream = rowIndices.open()) {
            if (shared && rowIndices.header().fortranOrder()) {
                place(rowStream, rowStream, values);
                return;
            }
            try (NumberStream columnStream = columnIndices.openAfter(shared ? data.length(0) : 0)) {
                place(rowStream, columnStream, values);
            }
        }
    }

    private void place(NumberStream rowStream, NumberStream columnStream, ValueStream values) throws IOException {
        for (long left = data.length(0); left > 0; left--) {
            values.nextAt(rowStream.nextIndex(rows), columnStream.nextIndex(rows));
        }
        rowStream.drain();
        columnStream.drain();
    }
}
