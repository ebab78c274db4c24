package io.gridrcm.graph.internal.block;

import io.gridrcm.threads.internal.Team;

/**
 * Completes the sorted rows of an upper triangle to those of the symmetric matrix, in place.
 *
 * <p>Each page grows to leave a gap before each list. Visiting the rows in order then fills the gaps in order, so
 * nothing is sorted. Each thread owns a span of columns, so nothing is locked.
 *
 * <p>A row's gap depends only on the rows before it. So the triangle is taken a few pages at a time, and those die
 * young.
 */
final class TriangleMirror {
    private final Pages matrix;
    private final int[][] pages;
    private final long[][] words;
    private final int wordsEach;
    private final int[] ends;
    private final int pageShift;
    private final int[] cursor; // for each list: first the size of its gap, then the gap's next free place
    private final long[] gapsOfPage;

    TriangleMirror(Pages upper) {
        matrix = upper;
        pages = upper.columns;
        words = upper.words;
        wordsEach = upper.wordsEach;
        ends = upper.ends;
        pageShift = upper.shift;
        cursor = new int[ends.length];
        gapsOfPage = new long[upper.count()];
    }

    /** Takes the next rows of the triangle, which fill whole pages and hold about that many entries. */
    void makeRoom(int fromRow, int toRow, long entries, Team team) {
        int spans = team.sharesFor(entries);
        long columns = (long) ends.length - fromRow;
        team.forEach(spans, k -> {
            int from = fromRow + (int) (columns * k / spans);
            int to = fromRow + (int) (columns * (k + 1) / spans);
            for (int row = fromRow; row < Math.min(to, toRow); row++) {
                countGaps(row, from, to);
            }
        });
        int firstPage = fromRow >>> pageShift;
        team.forEach(Pages.groups(toRow, pageShift) - firstPage, entries, k -> openGaps(firstPage + k));
    }

    /** Call this once there is room in every row, with about the number of entries in the triangle. */
    void complete(long entries, Team team) {
        int[] bounds = spansOfEqualGaps(team.sharesFor(entries));
        team.forEach(bounds.length - 1, k -> {
            for (int row = 0; row < bounds[k + 1]; row++) {
                fillGaps(row, bounds[k], bounds[k + 1]);
            }
        });
    }

    private void countGaps(int row, int fromColumn, int toColumn) {
        int[] page = pages[row >>> pageShift];
        int[] gaps = cursor;
        for (int k = firstAtLeast(row, Math.max(fromColumn, row + 1)), end = ends[row];
                k < end && page[k] < toColumn;
                k++) {
            gaps[page[k]]++;
        }
    }

    private int[] spansOfEqualGaps(int spans) {
        long total = 0;
        for (long gaps : gapsOfPage) {
            total += gaps;
        }
        int[] bounds = new int[spans + 1];
        long sum = 0;
        for (int span = 1, page = 0; span < spans; span++) {
            for (long goal = total / spans * span; sum < goal; page++) {
                sum += gapsOfPage[page];
            }
            bounds[span] = page == 0 ? 0 : matrix.endRow(page - 1);
        }
        bounds[spans] = cursor.length;
        return bounds;
    }

    private void openGaps(int pageIndex) {
        int first = matrix.firstRow(pageIndex);
        int last = matrix.endRow(pageIndex);
        int[] upper = pages[pageIndex];
        long[] upperWords = words[pageIndex];
        for (int list = first; list < last; list++) {
            gapsOfPage[pageIndex] += cursor[list];
        }
        matrix.allocate(pageIndex, ends[last - 1] + gapsOfPage[pageIndex]);
        for (int list = first, from = 0, to = 0; list < last; list++) {
            int gap = cursor[list];
            int length = ends[list] - from;
            matrix.copyInto(pageIndex, to + gap, upper, upperWords, from, length);
            cursor[list] = to;
            from += length;
            to += gap + length;
            ends[list] = to;
        }
    }

    /** A gap holds zeros or lower rows, whoever is filling it, so a search for higher columns always passes it. */
    private void fillGaps(int row, int fromColumn, int toColumn) {
        int[] page = pages[row >>> pageShift];
        long[] values = words[row >>> pageShift];
        int[] next = cursor;
        int shift = pageShift;
        int each = wordsEach;
        for (int k = firstAtLeast(row, Math.max(fromColumn, row + 1)), end = ends[row];
                k < end && page[k] < toColumn;
                k++) {
            int column = page[k];
            int to = next[column]++;
            pages[column >>> shift][to] = row;
            if (each > 0) {
                Pages.copyValue(values, k, words[column >>> shift], to, each);
            }
        }
    }

    private int firstAtLeast(int row, int column) {
        int[] page = pages[row >>> pageShift];
        int low = (row & ((1 << pageShift) - 1)) == 0 ? 0 : ends[row - 1];
        int high = ends[row];
        if (low == high || page[high - 1] < column) {
            return high;
        }
        while (page[low] < column) {
            int middle = (low + high) >>> 1;
            if (page[middle] < column) {
                low = middle + 1;
            } else {
                high = middle;
                low++;
            }
        }
        return low;
    }
}
