package io.gridrcm.graph.internal;

import java.util.Arrays;

/**
 * Sorts one list's staged records by member. A file in row or column order gives a list one ascending run, or two if it
 * stores both triangles, so a few runs are merged and only the rest is sorted from scratch.
 */
final class RunSorter {
    private static final int MOST_MERGES = 2;

    private long[] spare = {};

    void sort(long[] records, int from, int to) {
        int sorted = endOfRun(records, from, to);
        for (int merges = 0; sorted < to; merges++) {
            if (merges == MOST_MERGES) {
                Arrays.sort(records, from, to);
                return;
            }
            int end = endOfRun(records, sorted, to);
            merge(records, from, sorted, end);
            sorted = end;
        }
    }

    private static int endOfRun(long[] records, int from, int to) {
        int end = Math.min(to, from + 1);
        while (end < to && records[end - 1] <= (records[end] | Staging.BOTH_SIDES)) {
            end++;
        }
        return end;
    }

    private void merge(long[] records, int from, int middle, int to) {
        int length = middle - from;
        if (spare.length < length) {
            spare = new long[Math.max(length, 2 * spare.length)];
        }
        System.arraycopy(records, from, spare, 0, length);
        for (int left = 0, right = middle, at = from; left < length; at++) {
            records[at] = right < to && records[right] < spare[left] ? records[right++] : spare[left++];
        }
    }
}
