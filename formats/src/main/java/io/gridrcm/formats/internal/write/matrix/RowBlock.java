package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.write.print.ParallelPrinter;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * A range of a matrix's rows, which keep their numbers, counted and ready to be printed on the matrix's threads.
 *
 * @param lengths how many entries of each row are written
 */
@SuppressWarnings("ArrayRecordComponent")
record RowBlock(SortedEntries matrix, int fromRow, int[] lengths, long entries) {
    /** About the longest that a number is as text, and its share of the line. */
    private static final int TEXT_BYTES = 24;

    static RowBlock of(SortedEntries matrix, int fromRow, int toRow, boolean lowerOnly) throws IOException {
        int[] lengths = matrix.rowLengths(fromRow, toRow, lowerOnly);
        long entries = 0;
        for (int length : lengths) {
            entries += length;
        }
        return new RowBlock(matrix, fromRow, lengths, entries);
    }

    int rows() {
        return lengths.length;
    }

    int columns() {
        return matrix.shape().columns();
    }

    Field field() {
        return matrix.shape().field();
    }

    /** Has the printer print all the rows, a range at a time. */
    void print(OutputStream stream, ParallelPrinter.Printer printer) throws IOException {
        print(TEXT_BYTES * (1 + field().words()), stream, printer);
    }

    /** Writes each entry's column, as 32 bits. */
    void writeColumns(ByteOrder order, OutputStream stream) throws IOException {
        print(
                Integer.BYTES,
                stream,
                (first, end, out) -> matrix.scanArrays(
                        first, end, (row, columns, words, from, to) -> out.putInts(columns, from, to, order)));
    }

    /** Writes the words of each entry's value. */
    void writeValues(ByteOrder order, OutputStream stream) throws IOException {
        int each = field().words();
        print(
                each * Long.BYTES,
                stream,
                (first, end, out) -> matrix.scanArrays(
                        first,
                        end,
                        (row, columns, words, from, to) -> out.putLongs(words, from * each, to * each, order)));
    }

    private void print(int bytesPerEntry, OutputStream stream, ParallelPrinter.Printer printer) throws IOException {
        // The grain is lowered in tests, so that a small matrix has many ranges.
        int most = (int) Math.min(
                ParallelPrinter.RANGE_BYTES / bytesPerEntry,
                8L * matrix.team().grain().taskWork());
        IntStream.Builder bounds = IntStream.builder().add(fromRow);
        for (int row = 0; row < rows(); bounds.add(fromRow + row)) {
            row = endOfRange(row, most);
        }
        ParallelPrinter.print(bounds.build().toArray(), matrix.team(), stream, printer);
    }

    private int endOfRange(int from, int mostEntries) {
        int end = from + 1;
        for (long size = lengths[from]; end < rows() && (size += Math.max(1, lengths[end])) <= mostEntries; ) {
            end++;
        }
        return end;
    }
}
