package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes what {@code MatLoad} reads in a build with 32-bit indices: a header, row lengths, columns and values, a scan
 * for each of the three.
 */
final class PetscWriter {
    private static final int MATRIX_CLASS_ID = 1_211_216;

    private PetscWriter() {}

    static void write(RowBlock given, OutputStream stream) throws IOException {
        // Duplicates in a pattern are ones, which add up like any other values.
        SortedEntries terms = given.field() == Field.PATTERN ? Reals.of(given.matrix()) : given.matrix();
        RowBlock block = given.of(Reals.of(new Summed(terms)));
        int[] lengths = block.rowLengths();
        long entries = Arrays.stream(lengths).asLongStream().sum();
        if (entries > Integer.MAX_VALUE) {
            throw new UnwritableException(
                    "PETSc's 32-bit indices cannot count " + entries + " entries", "write it in more slices");
        }
        OutputBuffer out = new OutputBuffer(stream, ByteOrder.BIG_ENDIAN);
        out.putInt(MATRIX_CLASS_ID);
        out.putInt(block.rows());
        out.putInt(block.columns());
        out.putInt((int) entries);
        out.putInts(lengths, lengths.length);
        block.scan((rows, columns, words, count) -> out.putInts(columns, count));
        int wordsEach = block.field().words();
        block.scan((rows, columns, words, count) -> out.putLongs(words, count * wordsEach));
        out.drain();
    }
}
