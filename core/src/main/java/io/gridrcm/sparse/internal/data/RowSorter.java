package io.gridrcm.sparse.internal.data;

import java.util.Arrays;

/** Sorts the entries of one row by column, and their values with them. */
final class RowSorter {
    /** Up to here, insertions are cheap even where the buckets do not help. */
    private static final int SHORT_ROW = 96;

    private static final int BUCKETS_PER_KEY = 3;

    private final int[] next = new int[BUCKETS_PER_KEY * SHORT_ROW + 1];
    private long[] keys = new long[SHORT_ROW]; // a column in the high half, its old place in the low half
    private long[] spare = new long[2 * SHORT_ROW];

    /** Returns whether some column is there twice. */
    boolean sort(int[] columns, long[] words, int wordsEach, int from, int to) {
        int at = from + 1;
        while (at < to && columns[at - 1] < columns[at]) {
            at++;
        }
        if (at >= to) {
            return false;
        }
        int length = to - from;
        if (keys.length < length) {
            keys = new long[length];
            spare = new long[length * wordsEach];
        }
        sortKeys(columns, from, length);
        System.arraycopy(words, from * wordsEach, spare, 0, length * wordsEach);
        boolean repeats = false;
        for (int k = 0; k < length; k++) {
            columns[from + k] = (int) (keys[k] >>> Integer.SIZE);
            repeats |= k > 0 && columns[from + k] == columns[from + k - 1];
            if (wordsEach == 1) {
                words[from + k] = spare[(int) keys[k]];
            } else if (wordsEach == 2) {
                System.arraycopy(spare, 2 * (int) keys[k], words, 2 * (from + k), 2);
            }
        }
        return repeats;
    }

    /** Sorts the values of entries at one place by their bits, so that the order in which they came leaves no trace. */
    static void sortValues(long[] words, int wordsEach, int from, int to) {
        if (wordsEach == 1) {
            Arrays.sort(words, from, to);
            return;
        }
        long[][] pairs = new long[to - from][];
        Arrays.setAll(pairs, k -> Arrays.copyOfRange(words, 2 * (from + k), 2 * (from + k + 1)));
        Arrays.sort(pairs, Arrays::compare);
        for (int k = 0; k < pairs.length; k++) {
            System.arraycopy(pairs[k], 0, words, 2 * (from + k), 2);
        }
    }

    private void sortKeys(int[] columns, int from, int length) {
        if (length > SHORT_ROW) {
            for (int k = 0; k < length; k++) {
                keys[k] = keyOf(columns[from + k], k);
            }
            Arrays.sort(keys, 0, length);
            return;
        }
        distribute(columns, from, length);
        for (int k = 1; k < length; k++) {
            long key = keys[k];
            int at = k;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    /** Counts the keys into buckets of equal ranges, which leaves few for the insertions that mispredict. */
    private void distribute(int[] columns, int from, int length) {
        int lowest = columns[from];
        int highest = lowest;
        for (int at = from + 1; at < from + length; at++) {
            lowest = Math.min(lowest, columns[at]);
            highest = Math.max(highest, columns[at]);
        }
        int buckets = BUCKETS_PER_KEY * length;
        long scale = ((long) buckets << Integer.SIZE) / (highest - lowest + 1L);
        Arrays.fill(next, 0, buckets + 1, 0);
        for (int at = from; at < from + length; at++) {
            next[(int) (((columns[at] - lowest) * scale) >>> Integer.SIZE) + 1]++;
        }
        for (int bucket = 1, sum = 0; bucket < buckets; bucket++) {
            sum += next[bucket];
            next[bucket] = sum;
        }
        for (int k = 0; k < length; k++) {
            int column = columns[from + k];
            keys[next[(int) (((column - lowest) * scale) >>> Integer.SIZE)]++] = keyOf(column, k);
        }
    }

    private static long keyOf(int column, int place) {
        return (long) column << Integer.SIZE | place;
    }
}
