package io.gridrcm.graph.internal;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The short way in for compressed rows that are already ascending and symmetric, as a solver's usually are. */
final class SymmetricRows {
    private final IntToLongFunction rowStart;
    private final int[] columns;
    private final int pageShift;
    private final int[][] pages;
    private final int[] ends;
    private volatile boolean unfit;

    private SymmetricRows(int n, IntToLongFunction rowStart, int[] columns) {
        this.rowStart = rowStart;
        this.columns = columns;
        pageShift = Placement.pageShift(n, rowStart.applyAsLong(n), Placement.PAGE_ENTRIES);
        pages = new int[Staging.groups(n, pageShift)][];
        ends = new int[n];
    }

    /** Copies the rows without their diagonal. Returns null unless they are in range, ascending and symmetric. */
    static @Nullable Adjacency tryCopy(int n, IntToLongFunction rowStart, int[] columns, int threads) {
        SymmetricRows rows = new SymmetricRows(n, rowStart, columns);
        Parallel.forEach(rows.pages.length, threads, rows::copyPage);
        if (rows.unfit) {
            return null;
        }
        Adjacency copy = new Adjacency(rows.pages, rows.ends, rows.pageShift);
        int spans = Math.min(threads, rows.pages.length);
        Parallel.forEach(spans, spans, k -> {
            if (!isMirrored(copy, (int) ((long) n * k / spans), (int) (n * (k + 1L) / spans))) {
                rows.unfit = true;
            }
        });
        return rows.unfit ? null : copy;
    }

    private void copyPage(int pageIndex) {
        if (unfit) {
            return;
        }
        int first = pageIndex << pageShift;
        int last = first + Math.min(1 << pageShift, ends.length - first);
        int size = 0;
        for (int row = first; row < last; row++) {
            size += start(row + 1) - start(row) - (diagonal(row) >= 0 ? 1 : 0);
            ends[row] = size;
            if (!isAscendingInRange(row)) {
                unfit = true;
                return;
            }
        }
        int[] page = new int[size];
        for (int row = first, at = 0; row < last; at = ends[row], row++) {
            int diagonal = diagonal(row);
            int before = diagonal >= 0 ? diagonal - start(row) : 0;
            int after = ends[row] - at - before;
            System.arraycopy(columns, start(row), page, at, before);
            System.arraycopy(columns, start(row + 1) - after, page, at + before, after);
        }
        pages[pageIndex] = page;
    }

    private int start(int row) {
        return (int) rowStart.applyAsLong(row);
    }

    private int diagonal(int row) {
        return Arrays.binarySearch(columns, start(row), start(row + 1), row);
    }

    private boolean isAscendingInRange(int row) {
        int previous = -1;
        for (int k = start(row), end = start(row + 1); k < end; k++) {
            if (columns[k] <= previous) {
                return false;
            }
            previous = columns[k];
        }
        return previous < ends.length;
    }

    /** Whether each list in the span begins with exactly the lower rows that name it. Rows name it in that order. */
    private static boolean isMirrored(Adjacency lists, int from, int to) {
        int[] cursor = new int[to - from];
        Arrays.setAll(cursor, k -> lists.start(from + k));
        for (int row = 0; row < to; row++) {
            int[] page = lists.page(row);
            int end = lists.end(row);
            int k = row < from ? lists.start(row) : cursor[row - from];
            if (row >= from && k < end && page[k] < row) {
                return false;
            }
            for (; k < end && page[k] < to; k++) {
                int column = page[k];
                if (column >= from) {
                    int at = cursor[column - from]++;
                    if (at == lists.end(column) || lists.page(column)[at] != row) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
