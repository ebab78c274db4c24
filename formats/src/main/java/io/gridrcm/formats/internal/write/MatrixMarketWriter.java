package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Writes a coordinate file, row by row. */
final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    static void write(SortedRows matrix, OutputStream stream) throws IOException {
        OutputBuffer out = new OutputBuffer(stream);
        Values values = matrix.values();
        out.print("%%MatrixMarket matrix coordinate " + word(values.field()) + " " + word(matrix.symmetry()) + "\n");
        out.print(matrix.rows() + " " + matrix.rows() + " " + matrix.size() + "\n");
        for (int row = 0; row < matrix.rows(); row++) {
            for (int slot = matrix.start(row); slot < matrix.start(row + 1); slot++) {
                out.printInteger(row + 1L);
                out.print(' ');
                out.printInteger(matrix.column(slot) + 1L);
                values.print(matrix.entry(slot), out);
                out.print('\n');
            }
        }
        out.drain();
    }

    /** A field or a symmetry as a banner spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
