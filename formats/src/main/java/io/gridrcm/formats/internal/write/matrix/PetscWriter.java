package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;

/** Writes what {@code MatLoad} reads in a build with 32-bit indices: a header, row lengths, columns and values. */
final class PetscWriter {
    private static final int MATRIX_CLASS_ID = 1_211_216;

    private PetscWriter() {}

    static void write(SortedEntries matrix, int fromRow, int toRow, OutputStream stream) throws IOException {
        // Duplicates in a pattern are ones, which add up like any other values.
        SortedEntries terms = matrix.shape().field() == Field.PATTERN ? Reals.of(matrix) : matrix;
        RowBlock block = RowBlock.of(Reals.of(Summed.of(terms, fromRow, toRow)), fromRow, toRow, false);
        if (block.entries() > Integer.MAX_VALUE) {
            throw new UnwritableException(
                    "PETSc's 32-bit indices cannot count " + block.entries() + " entries", "write it in more slices");
        }
        OutputBuffer out = new OutputBuffer(stream);
        int[] header = {MATRIX_CLASS_ID, block.rows(), block.columns(), (int) block.entries()};
        out.putInts(header, 0, header.length, ByteOrder.BIG_ENDIAN);
        out.putInts(block.lengths(), 0, block.rows(), ByteOrder.BIG_ENDIAN);
        out.drain();
        block.writeColumns(ByteOrder.BIG_ENDIAN, stream);
        block.writeValues(ByteOrder.BIG_ENDIAN, stream);
    }
}
