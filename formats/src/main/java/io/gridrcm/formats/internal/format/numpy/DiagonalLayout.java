package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.util.stream.LongStream;

/** DIA: {@code data[d][j]} lies in column {@code j} and row {@code j - offsets[d]}, if the matrix has such a place. */
record DiagonalLayout(Size size, NpzArray offsets, NpzArray data) implements NpzLayout {
    static DiagonalLayout of(Content content, Size size) throws IOException {
        NpzArray data = NpzArray.values(content, 2);
        NpzArray offsets = NpzArray.integers(content, "offsets", 1);
        offsets.requireLength(0, data.length(0));
        return new DiagonalLayout(size, offsets, data);
    }

    @Override
    public void place(ValueStream values) throws IOException {
        try (NumberStream offsetStream = offsets.open()) {
            if (data.header().fortranOrder()) {
                placeByColumn(offsetStream, values);
            } else {
                placeByDiagonal(offsetStream, values);
            }
            offsetStream.drain();
        }
    }

    private void placeByDiagonal(NumberStream offsetStream, ValueStream values) throws IOException {
        long columns = data.length(1);
        for (long left = data.length(0); left > 0; left--) {
            long offset = offsetStream.nextInteger();
            for (long column = 0; column < columns; column++) {
                place(offset, column, values);
            }
        }
    }

    private void placeByColumn(NumberStream offsetStream, ValueStream values) throws IOException {
        LongStream.Builder found = LongStream.builder();
        for (long left = data.length(0); left > 0; left--) {
            found.add(offsetStream.nextInteger());
        }
        long[] all = found.build().toArray();
        long columns = all.length == 0 ? 0 : data.length(1);
        for (long column = 0; column < columns; column++) {
            for (long offset : all) {
                place(offset, column, values);
            }
        }
    }

    private void place(long offset, long column, ValueStream values) throws IOException {
        if (column < size.columns() && offset <= column && offset > column - size.rows()) {
            values.nextAt((int) (column - offset), (int) column);
        } else {
            values.pass();
        }
    }
}
