package io.gridrcm.formats.internal.write;

import io.gridrcm.sparse.internal.EntryBuffer;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A matrix by rows, with ascending columns and duplicates in the input's order. The values stay where they were. */
final class SortedRows implements SortedEntries {
    private final int[] rowStart; // rows + 1 entries
    private final long[] slots; // a column in the high half, the number of its entry in the low half
    private final Values values;
    private final Symmetry symmetry;

    SortedRows(int rows, Triplets entries, Symmetry symmetry, boolean dropZeros) {
        this(
                rows,
                entries,
                symmetry,
                entry -> !entries.isDropped(entry)
                        && !(dropZeros && entries.values().isZero(entry)));
    }

    SortedRows(int rows, Triplets entries, Symmetry symmetry, IntPredicate kept) {
        this.values = entries.values();
        this.symmetry = symmetry;
        rowStart = new int[rows + 1];
        for (int entry = 0; entry < entries.size(); entry++) {
            if (kept.test(entry)) {
                rowStart[entries.row(entry)]++;
            }
        }
        for (int row = 0; row < rows; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        // Each row is filled from its end, which leaves its start behind.
        slots = new long[rowStart[rows]];
        for (int entry = entries.size() - 1; entry >= 0; entry--) {
            if (kept.test(entry)) {
                slots[--rowStart[entries.row(entry)]] = (long) entries.column(entry) << Integer.SIZE | entry;
            }
        }
        for (int row = 0; row < rows; row++) {
            Arrays.sort(slots, rowStart[row], rowStart[row + 1]);
        }
    }

    @Override
    public Shape shape() {
        return new Shape(rows(), rows(), values.field());
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        EntryBuffer out = new EntryBuffer(values.field(), sink);
        for (int row = fromRow; row < toRow; row++) {
            for (int slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
                values.copyTo(out, row, column(slot), entry(slot));
            }
        }
        out.flush();
    }

    int rows() {
        return rowStart.length - 1;
    }

    /** The row's first slot, which is also the end of the row before it. */
    int start(int row) {
        return rowStart[row];
    }

    int column(int slot) {
        return (int) (slots[slot] >>> Integer.SIZE);
    }

    /** Where the slot's value is among the {@link #values}. */
    int entry(int slot) {
        return (int) slots[slot];
    }

    Values values() {
        return values;
    }

    /** Unless this is general, only the lower triangle is held. */
    Symmetry symmetry() {
        return symmetry;
    }

    /** The first slot at that place, or -1. */
    int find(int row, int column) {
        int found = Arrays.binarySearch(slots, rowStart[row], rowStart[row + 1], (long) column << Integer.SIZE);
        int slot = found < 0 ? -found - 1 : found;
        return slot < rowStart[row + 1] && column(slot) == column ? slot : -1;
    }

    void addUpDuplicates() {
        int kept = 0;
        for (int row = 0; row < rows(); row++) {
            int from = rowStart[row];
            rowStart[row] = kept;
            for (int slot = from; slot < rowStart[row + 1]; slot++) {
                if (slot > from && column(slot) == column(kept - 1)) {
                    values.add(entry(kept - 1), entry(slot));
                } else {
                    slots[kept++] = slots[slot];
                }
            }
        }
        rowStart[rows()] = kept;
    }
}
