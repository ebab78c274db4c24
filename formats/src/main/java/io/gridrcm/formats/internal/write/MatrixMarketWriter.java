package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Writes a coordinate file with the whole matrix's dimensions, in two scans: one counts, one prints. */
final class MatrixMarketWriter {
    private final RowBlock block;
    private final boolean lowerOnly;
    private long entries;

    private MatrixMarketWriter(RowBlock block, boolean lowerOnly) {
        this.block = block;
        this.lowerOnly = lowerOnly;
    }

    /** Under a symmetry, it leaves out the entries above the diagonal. */
    static void write(RowBlock block, Symmetry symmetry, OutputStream stream) throws IOException {
        MatrixMarketWriter writer = new MatrixMarketWriter(block, symmetry != Symmetry.GENERAL);
        block.scan((rows, columns, words, count) -> writer.count(rows, columns, count));
        OutputBuffer out = new OutputBuffer(stream);
        out.print("%%MatrixMarket matrix coordinate " + word(block.field()) + " " + word(symmetry) + "\n");
        out.print(block.matrix().shape().rows() + " " + block.columns() + " " + writer.entries + "\n");
        writer.print(out);
        out.drain();
    }

    /** A field or a symmetry as a banner spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void count(int[] rows, int[] columns, int count) {
        for (int k = 0; k < count; k++) {
            entries += isWritten(rows[k], columns[k]) ? 1 : 0;
        }
    }

    private void print(OutputBuffer out) throws IOException {
        Field field = block.field();
        block.forEach((row, column, first, second) -> {
            if (isWritten(row, column)) {
                out.printInteger(row + 1L);
                out.print(' ');
                out.printInteger(column + 1L);
                Words.print(field, first, second, out);
                out.print('\n');
            }
        });
    }

    private boolean isWritten(int row, int column) {
        return !lowerOnly || column <= row;
    }
}
