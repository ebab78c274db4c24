package io.gridrcm.sparse.internal.data;

import java.util.Arrays;

/** Sorts the entries of one row by column, and their values with them. */
final class RowSorter {
    /** Up to here, counting each entry's rank without a branch beats a sort that mispredicts. */
    private static final int SHORT_ROW = 32;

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
            spare = new long[Math.max(length, length * wordsEach)];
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
        long[] unsorted = length <= SHORT_ROW ? spare : keys;
        for (int k = 0; k < length; k++) {
            unsorted[k] = (long) columns[from + k] << Integer.SIZE | k;
        }
        if (length > SHORT_ROW) {
            Arrays.sort(keys, 0, length);
            return;
        }
        for (int k = 0; k < length; k++) {
            long key = unsorted[k];
            long rank = 0;
            for (int other = 0; other < length; other++) {
                rank += (unsorted[other] - key) >>> (Long.SIZE - 1);
            }
            keys[(int) rank] = key;
        }
    }
}
