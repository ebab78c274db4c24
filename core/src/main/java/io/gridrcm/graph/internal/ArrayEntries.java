package io.gridrcm.graph.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.threads.internal.Team;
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
        return build(new GraphBuilder(n), Indices.of(rows), Indices.of(columns), rows.length, allThreads());
    }

    public static Graph fromCsr(int n, int rowStartLength, IntToLongFunction rowStart, int[] columns) {
        if (n >= 0 && rowStartLength - 1 != n) {
            throw new IllegalArgumentException(
                    "rowStart has " + rowStartLength + " entries, but " + n + " rows need " + (n + 1L));
        }
        return fromCsr(n, rowStart, Indices.of(columns), columns.length, false, allThreads());
    }

    /**
     * The same from that many column indices, which may lie outside the heap.
     *
     * @param promised whether the user says that the pattern is symmetric, which makes the check of that cheaper
     */
    public static Graph fromCsr(
            int n, IntToLongFunction rowStart, Indices columns, long count, boolean promised, int threads) {
        GraphBuilder builder = new GraphBuilder(n);
        checkRowStarts(n, rowStart, count);
        Adjacency copy = SymmetricRows.tryCopy(n, rowStart, columns, promised, threads);
        if (copy != null) {
            return Graphs.wrap(copy);
        }
        Indices rows = (from, into, length) -> expandRows(n, rowStart, from, into, length);
        return build(builder, rows, columns, rowStart.applyAsLong(n), threads);
    }

    private static Graph build(GraphBuilder builder, Indices rows, Indices columns, long entries, int threads) {
        Team.of(threads).forEach((int) ((entries + BATCH - 1) / BATCH), batch -> {
            long from = (long) batch * BATCH;
            int count = (int) Math.min(BATCH, entries - from);
            builder.accept(rows.copyOf(from, count), columns.copyOf(from, count), count, false);
        });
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

    private static void expandRows(int n, IntToLongFunction rowStart, long from, int[] rows, int count) {
        int row = 0;
        for (int step = Integer.highestOneBit(n); step > 0; step >>= 1) {
            if (row + step < n && rowStart.applyAsLong(row + step) <= from) {
                row += step;
            }
        }
        for (int at = 0; at < count; row++) {
            int end = (int) Math.min(count, rowStart.applyAsLong(row + 1) - from);
            Arrays.fill(rows, at, end, row);
            at = end;
        }
    }
}
