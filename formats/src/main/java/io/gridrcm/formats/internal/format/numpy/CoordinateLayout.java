package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** COO, with its indices in the arrays {@code row} and {@code col}, or in the two rows of {@code coords}. */
record CoordinateLayout(
        Size size,
        NpzArray rowIndices,
        NpzArray columnIndices,
        @Nullable NpzArray data) implements NpzLayout {
    private static final String COORDS = "coords";

    static CoordinateLayout of(Content content, Size size) throws IOException {
        NpzArray data = NpzArray.values(content, 1);
        if (content.arrayNames().contains(COORDS)) {
            NpzArray coords = NpzArray.integers(content, COORDS, 2);
            coords.requireLength(0, 2);
            coords.requireLength(1, data.length(0));
            return new CoordinateLayout(size, coords, coords, data);
        }
        return of(size, NpzArray.integers(content, "row", 1), NpzArray.integers(content, "col", 1), data);
    }

    static CoordinateLayout of(Size size, NpzArray rowIndices, NpzArray columnIndices, @Nullable NpzArray data)
            throws IOException {
        long count = (data == null ? rowIndices : data).length(0);
        rowIndices.requireLength(0, count);
        columnIndices.requireLength(0, count);
        return new CoordinateLayout(size, rowIndices, columnIndices, data);
    }

    @Override
    public long positions() {
        return (data == null ? rowIndices : data).length(0);
    }

    @Override
    public void place(ValueStream values) throws IOException {
        boolean shared = rowIndices.name().equals(COORDS);
        try (NumberStream rowStream = rowIndices.open()) {
            if (shared && rowIndices.header().fortranOrder()) {
                place(rowStream, rowStream, values);
                return;
            }
            try (NumberStream columnStream = columnIndices.openAfter(shared ? positions() : 0)) {
                place(rowStream, columnStream, values);
            }
        }
    }

    private void place(NumberStream rowStream, NumberStream columnStream, ValueStream values) throws IOException {
        for (long left = positions(); left > 0; left--) {
            values.nextAt(rowStream.nextIndex(size.rows()), columnStream.nextIndex(size.columns()));
        }
        rowStream.drain();
        columnStream.drain();
    }
}
