package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;

/** Writes what {@code MatLoad} reads in a build with 32-bit indices: a header, row lengths, columns and values. */
final class PetscWriter {
    private static final int MATRIX_CLASS_ID = 1_211_216;

    private PetscWriter() {}

    static void write(SortedRows matrix, OutputStream stream) throws IOException {
        // Duplicates in a pattern are ones, which add up like any other values.
        matrix.values().widenTo(Field.INTEGER);
        matrix.addUpDuplicates();
        OutputBuffer out = new OutputBuffer(stream, ByteOrder.BIG_ENDIAN);
        out.putInt(MATRIX_CLASS_ID);
        out.putInt(matrix.rows());
        out.putInt(matrix.rows());
        out.putInt(matrix.size());
        for (int row = 0; row < matrix.rows(); row++) {
            out.putInt(matrix.start(row + 1) - matrix.start(row));
        }
        for (int slot = 0; slot < matrix.size(); slot++) {
            out.putInt(matrix.column(slot));
        }
        for (int slot = 0; slot < matrix.size(); slot++) {
            matrix.values().putDoubles(matrix.entry(slot), out);
        }
        out.drain();
    }
}
