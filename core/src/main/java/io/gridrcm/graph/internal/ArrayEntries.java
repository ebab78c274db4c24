package io.gridrcm.graph.internal;

import io.gridrcm.graph.Graph;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Builds graphs from a caller's CSR or COO arrays, which it checks and only reads. */
public final class ArrayEntries {
    private static final int BATCH = 1 << 14;

    private ArrayEntries() {}

    public static Graph fromCoo(int n, int[] rows, int[] columns) {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(
                    "there are " + rows.length + " row indices but " + columns.length + " column indices");
        }
        return build(new GraphBuilder(n), columns, columns.length, (from, to) -> Arrays.copyOfRange(rows, from, to));
    }

    public static Graph fromCsr(int n, int rowStartLength, IntToLongFunction rowStart, int[] columns) {
        GraphBuilder builder = new GraphBuilder(n);
        checkRowStarts(n, rowStartLength, rowStart, columns.length);
        Adjacency copy = SymmetricRows.tryCopy(n, rowStart, columns, threads());
        if (copy != null) {
            return Graphs.wrap(copy);
        }
        return build(builder, columns, (int) rowStart.applyAsLong(n), (from, to) -> expandRows(n, rowStart, from, to));
    }

    private static Graph build(GraphBuilder builder, int[] columns, int entries, RowIndices rows) {
        int threads = threads();
        Parallel.forEach(Math.floorDiv(entries - 1, BATCH) + 1, threads, batch -> {
            int from = batch * BATCH;
            int to = from + Math.min(BATCH, entries - from);
            builder.accept(rows.between(from, to), Arrays.copyOfRange(columns, from, to), to - from, false);
        });
        return builder.build(threads);
    }

    private static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    private static void checkRowStarts(int n, int length, IntToLongFunction rowStart, int columns) {
        if (length - 1 != n) {
            throw new IllegalArgumentException(
                    "rowStart has " + length + " entries, but " + n + " rows need " + (n + 1L));
        }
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

    private static int[] expandRows(int n, IntToLongFunction rowStart, int from, int to) {
        int row = 0;
        for (int step = Integer.highestOneBit(n); step > 0; step >>= 1) {
            if (row + step < n && rowStart.applyAsLong(row + step) <= from) {
                row += step;
            }
        }
        int[] rows = new int[to - from];
        for (int at = from; at < to; row++) {
            int end = (int) Math.min(to, rowStart.applyAsLong(row + 1));
            Arrays.fill(rows, at - from, end - from, row);
            at = end;
        }
        return rows;
    }

    @FunctionalInterface
    private interface RowIndices {
        int[] between(int fromEntry, int toEntry);
    }
}
