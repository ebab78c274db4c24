package io.gridrcm.graph.internal.source;

import io.gridrcm.sparse.Field;
import java.io.IOException;

/**
 * Consecutive rows of a matrix, compressed: row {@code first + k} holds the entries from {@code start(k)} up to
 * {@code ends[k]}, in any order. Other slices may hold more entries of the same rows.
 *
 * @param byColumn whether these are columns, and the indices are those of rows
 * @param words {@link Field#words} for each entry
 */
@SuppressWarnings("ArrayRecordComponent") // it lends its arrays, and is never compared
public record RowSlice(Field field, boolean byColumn, int first, int[] ends, int[] indices, long[] words) {
    public int start(int k) {
        return k == 0 ? 0 : ends[k - 1];
    }

    public int entries() {
        return start(ends.length);
    }

    /** The same entries, in the rows from that one on. */
    public RowSlice from(int row) {
        return new RowSlice(field, byColumn, row, ends, indices, words);
    }

    /** Gives the sink its entries one by one. */
    public void expandTo(MatrixSink sink) throws IOException {
        int[] lines = new int[entries()];
        for (int k = 0, at = 0; k < ends.length; k++) {
            for (; at < ends[k]; at++) {
                lines[at] = first + k;
            }
        }
        sink.accept(byColumn ? indices : lines, byColumn ? lines : indices, words, lines.length);
    }
}
