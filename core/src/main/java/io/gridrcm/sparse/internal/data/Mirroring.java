package io.gridrcm.sparse.internal.data;

import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/**
 * Completes the sorted rows of an upper triangle to those of the symmetric matrix, in place.
 *
 * <p>Each page grows to leave a gap before each list. Visiting the rows in order then fills the gaps in order, so
 * nothing is sorted. Each thread owns a span of columns, so nothing is locked.
 */
final class Mirroring {
    private final Pages matrix;
    private final int[][] pages;
    private final long[][] words;
    private final int wordsEach;
    private final int[] ends;
    private final int pageShift;
    private final int[] cursor; // for each list: first the size of its gap, then the gap's next free place

    private Mirroring(Pages upper) {
        matrix = upper;
        pages = upper.columns;
        words = upper.words;
        wordsEach = upper.wordsEach;
        ends = upper.ends;
        pageShift = upper.shift;
        cursor = new int[ends.length];
    }

    static void complete(Pages upper, long entries, Team team) {
        Mirroring mirroring = new Mirroring(upper);
        int threads = team.sharesFor(entries);
        int[] even = new int[threads + 1];
        Arrays.setAll(even, k -> (int) ((long) upper.ends.length * k / threads));
        team.forEach(threads, k -> mirroring.countGaps(even[k], even[k + 1]));
        int[] balanced = mirroring.spansOfEqualGaps(threads);
        team.forEach(upper.count(), entries, mirroring::openGaps);
        team.forEach(threads, k -> mirroring.fillGaps(balanced[k], balanced[k + 1]));
    }

    private void countGaps(int fromColumn, int toColumn) {
        for (int row = 0; row < toColumn; row++) {
            int[] page = pages[row >>> pageShift];
            int end = ends[row];
            for (int k = firstAtLeast(row, Math.max(fromColumn, row + 1)); k < end && page[k] < toColumn; k++) {
                cursor[page[k]]++;
            }
        }
    }

    private int[] spansOfEqualGaps(int spans) {
        long total = 0;
        for (int gap : cursor) {
            total += gap;
        }
        int[] bounds = new int[spans + 1];
        long sum = 0;
        for (int span = 1, column = 0; span < spans; span++) {
            for (long goal = total / spans * span; sum < goal; column++) {
                sum += cursor[column];
            }
            bounds[span] = column;
        }
        bounds[spans] = cursor.length;
        return bounds;
    }

    private void openGaps(int pageIndex) {
        int first = matrix.firstRow(pageIndex);
        int last = matrix.endRow(pageIndex);
        int[] upper = pages[pageIndex];
        long[] upperWords = words[pageIndex];
        long size = ends[last - 1];
        for (int list = first; list < last; list++) {
            size += cursor[list];
        }
        matrix.allocate(pageIndex, size);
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
    private void fillGaps(int fromColumn, int toColumn) {
        for (int row = 0; row < toColumn; row++) {
            int[] page = pages[row >>> pageShift];
            int end = ends[row];
            for (int k = firstAtLeast(row, Math.max(fromColumn, row + 1)); k < end && page[k] < toColumn; k++) {
                int column = page[k];
                int to = cursor[column]++;
                pages[column >>> pageShift][to] = row;
                if (wordsEach > 0) {
                    Pages.copyValue(words[row >>> pageShift], k, words[column >>> pageShift], to, wordsEach);
                }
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
