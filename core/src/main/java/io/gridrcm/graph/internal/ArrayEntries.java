package io.gridrcm.graph.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.source.CompressedRows;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Builds graphs from a caller's CSR or COO arrays, which it checks and only reads. */
public final class ArrayEntries {
    private static final int BATCH = 1 << 14;

    private ArrayEntries() {}

    /** A column index for each entry of a matrix. */
    @FunctionalInterface
    public interface Columns {
        /** Copies that many, from that entry on, to the beginning of the array. */
        void copy(long from, int[] into, int count) throws IOException;
    }

    public static Graph fromCoo(int n, int[] rows, int[] columns) {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(
                    "there are " + rows.length + " row indices but " + columns.length + " column indices");
        }
        GraphBuilder builder = new GraphBuilder(n, rows.length, Grain.DEFAULT);
        Team.of(allThreads()).forEach((int) ((rows.length + (BATCH - 1L)) / BATCH), batch -> {
            int from = batch * BATCH;
            int to = from + Math.min(BATCH, rows.length - from);
            builder.accept(Arrays.copyOfRange(rows, from, to), Arrays.copyOfRange(columns, from, to), to - from, false);
        });
        return builder.build(allThreads());
    }

    public static Graph fromCsr(int n, int rowStartLength, IntToLongFunction rowStart, int[] columns) {
        if (n >= 0 && rowStartLength - 1 != n) {
            throw new IllegalArgumentException(
                    "rowStart has " + rowStartLength + " entries, but " + n + " rows need " + (n + 1L));
        }
        Columns copier = (from, into, count) -> System.arraycopy(columns, (int) from, into, 0, count);
        try {
            return fromCsr(n, rowStart, copier, columns.length, allThreads());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same from that many column indices, which may lie outside the heap. */
    public static Graph fromCsr(int n, IntToLongFunction rowStart, Columns columns, long count, int threads)
            throws IOException {
        GraphBuilder builder = new GraphBuilder(n, count, Grain.DEFAULT);
        checkRowStarts(n, rowStart, count);
        new CompressedRows(Field.PATTERN, false, n, count, new Checked(n, rowStart, columns))
                .streamTo(builder.unchecked(), threads, share -> {});
        return builder.build(threads);
    }

    private static int allThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    private static void checkRowStarts(int n, IntToLongFunction rowStart, long columns) {
        if (rowStart.applyAsLong(0) != 0) {
            throw new IllegalArgumentException("rowStart[0] is " + rowStart.applyAsLong(0) + ", but must be 0");
        }
        for (int row = 0; row < n; row++) {
            if (rowStart.applyAsLong(row + 1) < rowStart.applyAsLong(row)) {
                throw new IllegalArgumentException("rowStart falls from " + rowStart.applyAsLong(row) + " to "
                        + rowStart.applyAsLong(row + 1) + " at index " + (row + 1));
            }
        }
        if (rowStart.applyAsLong(n) > columns) {
            throw new IllegalArgumentException(
                    "rowStart ends at " + rowStart.applyAsLong(n) + ", but there are " + columns + " column indices");
        }
    }

    private static final class Checked implements CompressedRows.Parts {
        private final int n;
        private final IntToLongFunction rowStart;
        private final Columns columns;
        private int nextRow;
        private long nextEntry;

        Checked(int n, IntToLongFunction rowStart, Columns columns) {
            this.n = n;
            this.rowStart = rowStart;
            this.columns = columns;
        }

        @Override
        public long nextLength() {
            nextRow++;
            return rowStart.applyAsLong(nextRow) - rowStart.applyAsLong(nextRow - 1);
        }

        @Override
        public void nextIndices(int[] into, int count) throws IOException {
            columns.copy(nextEntry, into, count);
            int bad = CompressedRows.firstOutside(into, 0, count, n);
            if (bad >= 0) {
                int row = nextRow - 1;
                while (rowStart.applyAsLong(row) > nextEntry + bad) {
                    row--;
                }
                throw GraphBuilder.outside(row, into[bad], n);
            }
            nextEntry += count;
        }
    }
}
