package io.gridrcm.graph.internal;

import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The short way in for compressed rows that are symmetric and without duplicates, as a solver's usually are. */
final class SymmetricRows {

    private static final int LONGEST_PAGE = Integer.MAX_VALUE - 8;

    private final IntToLongFunction rowStart;
    private final Indices columns;
    private final int pageShift;
    private final int[][] pages;
    private final int[] ends;
    private volatile boolean unfit;

    private SymmetricRows(int n, IntToLongFunction rowStart, Indices columns) {
        this.rowStart = rowStart;
        this.columns = columns;
        pageShift = Placement.pageShift(n, rowStart.applyAsLong(n), Placement.PAGE_ENTRIES);
        pages = new int[Staging.groups(n, pageShift)][];
        ends = new int[n];
    }

    /** Copies the rows, sorted and without their diagonal. Returns null unless they are such rows, and in range. */
    static @Nullable Adjacency tryCopy(
            int n, IntToLongFunction rowStart, Indices columns, boolean promised, int threads) {
        SymmetricRows rows = new SymmetricRows(n, rowStart, columns);
        int spans = Math.max(1, Math.min(threads, rows.pages.length));
        Team.of(threads).forEach(spans, k -> rows.copyPages(k, spans));
        if (rows.unfit) {
            return null;
        }
        Adjacency copy = new Adjacency(rows.pages, rows.ends, rows.pageShift);
        return (promised ? MirrorCheck.bearsOutPromise(copy, spans) : MirrorCheck.holds(copy, spans)) ? copy : null;
    }

    private void copyPages(int firstPage, int stride) {
        int[] entries = {};
        for (int page = firstPage; page < pages.length && !unfit; page += stride) {
            int first = page << pageShift;
            int last = first + Math.min(1 << pageShift, ends.length - first);
            long count = rowStart.applyAsLong(last) - rowStart.applyAsLong(first);
            if (count > LONGEST_PAGE) {
                unfit = true;
                return;
            }
            entries = count > entries.length ? new int[(int) count] : entries;
            columns.copy(rowStart.applyAsLong(first), entries, (int) count);
            pages[page] = Arrays.copyOf(entries, tidy(entries, first, last));
        }
    }

    /** Sorts those rows and drops their diagonal, in place, and returns how many entries are left. */
    private int tidy(int[] entries, int firstRow, int lastRow) {
        int kept = 0;
        int from = 0;
        for (int row = firstRow; row < lastRow; row++) {
            int to = from + (int) (rowStart.applyAsLong(row + 1) - rowStart.applyAsLong(row));
            if (!isAscendingInRange(entries, from, to)) {
                Arrays.sort(entries, from, to);
                if (!isAscendingInRange(entries, from, to)) {
                    unfit = true;
                    return 0;
                }
            }
            for (; from < to; from++) {
                int column = entries[from];
                entries[kept] = column;
                kept += Integer.signum(column ^ row);
            }
            ends[row] = kept;
        }
        return kept;
    }

    private boolean isAscendingInRange(int[] entries, int from, int to) {
        int previous = -1;
        for (int k = from; k < to; k++) {
            if (entries[k] <= previous) {
                return false;
            }
            previous = entries[k];
        }
        return previous < ends.length;
    }
}
