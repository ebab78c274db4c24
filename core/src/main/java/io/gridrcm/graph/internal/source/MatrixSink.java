package io.gridrcm.graph.internal.source;

import io.gridrcm.sparse.Field;
import java.io.IOException;

/** Takes a matrix's entries in batches. */
@FunctionalInterface
public interface MatrixSink {
    /**
     * Takes the entries {@code (rows[k], columns[k])} for {@code k < count}, from 0. The arrays stay the caller's.
     *
     * @param words {@link Field#words} for each entry: an integer, the bits of a double, or those of a real and an
     *     imaginary part
     */
    void accept(int[] rows, int[] columns, long[] words, int count) throws IOException;

    /** As {@link #accept}, where each entry off the diagonal also stands for its mirror image, with the same value. */
    default void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field field) throws IOException {
        accept(rows, columns, words, count);
        EntryBuffer mirrors = new EntryBuffer(field, this);
        for (int k = 0, each = field.words(); k < count; k++) {
            if (rows[k] != columns[k]) {
                mirrors.add(
                        /* row= */ columns[k],
                        /* column= */ rows[k],
                        each > 0 ? words[k * each] : 0,
                        each > 1 ? words[k * each + 1] : 0);
            }
        }
        mirrors.flush();
    }

    /**
     * Hears, before any entry, that this whole matrix is to be a graph. A sink may then find out whether it is
     * symmetric as rows pass, and leave out loops that are not needed.
     */
    default void expectEdges(boolean needsLoops) {}

    /** Takes entries that are grouped by row or by column. The arrays stay the caller's, but may be overwritten. */
    default void acceptRows(RowSlice slice) throws IOException {
        slice.expandTo(this);
    }
}
