package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.CompressedArrays;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.Positions;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * CSR, CSC and BSR. The pointers divide the indices into lines, which are rows or columns, and each index stands for a
 * block of {@code height} by {@code width} values: one value, except in BSR.
 */
record CompressedLayout(
        Size size,
        boolean byColumn,
        int height,
        int width,
        NpzArray pointers,
        NpzArray indices,
        @Nullable NpzArray data)
        implements NpzLayout {

    static CompressedLayout ofEntries(Content content, Size size, boolean byColumn) throws IOException {
        return of(content, size, byColumn, 1, 1, NpzArray.values(content, 1));
    }

    static CompressedLayout of(Size size, NpzArray pointers, NpzArray indices, @Nullable NpzArray data)
            throws IOException {
        return new CompressedLayout(size, false, 1, 1, pointers, indices, data).checked();
    }

    static CompressedLayout ofBlocks(Content content, Size size) throws IOException {
        NpzArray data = NpzArray.values(content, 3);
        long height = data.length(1);
        long width = data.length(2);
        if (!divides(height, size.rows()) || !divides(width, size.columns())) {
            throw new BadContentException("blocks of " + height + " by " + width + " do not tile " + size.rows()
                    + " rows and " + size.columns() + " columns");
        }
        return of(content, size, false, (int) height, (int) width, data);
    }

    private static boolean divides(long side, int length) {
        return side > 0 && side <= Integer.MAX_VALUE && length % side == 0;
    }

    private static CompressedLayout of(
            Content content, Size size, boolean byColumn, int height, int width, NpzArray data) throws IOException {
        NpzArray pointers = NpzArray.integers(content, "indptr", 1);
        NpzArray indices = NpzArray.integers(content, "indices", 1);
        return new CompressedLayout(size, byColumn, height, width, pointers, indices, data).checked();
    }

    /** How many lines there are, and how many blocks fit in one. */
    private Size blocks() {
        return byColumn ? size.transposed() : new Size(size.rows() / height, size.columns() / width);
    }

    private CompressedLayout checked() throws BadContentException {
        pointers.requireLength(0, blocks().rows() + 1L);
        if (data != null) {
            data.requireLength(0, indices.length(0));
        }
        return this;
    }

    @Override
    public long positions() {
        return indices.length(0) * height * width;
    }

    @Override
    public void place(ValueStream values) throws IOException {
        if (data != null && data.header().fortranOrder() && (height > 1 || width > 1)) {
            placeAcrossBlocks(values);
            return;
        }
        forEachBlock((line, index) -> {
            if (byColumn) {
                values.nextAt(index, line);
                return;
            }
            for (int down = 0; down < height; down++) {
                for (int across = 0; across < width; across++) {
                    values.nextAt(line * height + down, index * width + across);
                }
            }
        });
    }

    /** In Fortran order, all the blocks' first values come first. Only this rare case keeps the blocks in memory. */
    private void placeAcrossBlocks(ValueStream values) throws IOException {
        LongStream.Builder found = LongStream.builder();
        forEachBlock((line, index) -> found.add((long) line << Integer.SIZE | index));
        long[] blocks = found.build().toArray();
        indices.requireLength(0, blocks.length);
        for (int across = 0; across < width && blocks.length > 0; across++) {
            for (int down = 0; down < height; down++) {
                for (long block : blocks) {
                    values.nextAt((int) (block >> Integer.SIZE) * height + down, (int) block * width + across);
                }
            }
        }
    }

    /** False unless each index stands for one value, of a type that fits the target. */
    boolean streamRows(RowTarget target) throws IOException {
        NpzArray read = target.field() == Field.PATTERN ? null : data;
        boolean fits =
                read == null ? target.field() == Field.PATTERN : read.type().fits(target.field());
        if (!fits || height > 1 || width > 1) {
            return false;
        }
        try (NumberStream values = read == null ? null : read.open()) {
            withArrays(arrays -> arrays.streamTo(target, byColumn, values));
            if (values != null) {
                values.drain();
            }
        }
        return true;
    }

    private void forEachBlock(Positions.Visitor visitor) throws IOException {
        withArrays(arrays -> arrays.forEach(visitor));
    }

    private void withArrays(CompressedArrays.Pass pass) throws IOException {
        try (NumberStream ends = pointers.open();
                NumberStream indexStream = indices.open()) {
            pass.over(CompressedArrays.ofPointers(blocks(), indices.length(0), pointers.name(), ends, indexStream));
            ends.drain();
            indexStream.drain();
        }
    }
}
