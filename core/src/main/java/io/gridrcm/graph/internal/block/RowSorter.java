package io.gridrcm.graph.internal.block;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import java.util.Arrays;

/**
 * Sorts the entries of one row by column, and settles its duplicates. It sorts keys, with a column in the high half and
 * the place of its value in the low half, so that each value moves once. It serves one thread.
 */
final class RowSorter {
    /** Up to here, insertions are cheap even where the buckets do not help. */
    private static final int SHORT_ROW = 96;

    private static final int BUCKETS_PER_KEY = 3;
    private static final long LOW_HALF = 0xffff_ffffL;

    private final Field field;
    private final int wordsEach;
    private final int[] next = new int[BUCKETS_PER_KEY * SHORT_ROW + 1];
    private long[] spareKeys = new long[SHORT_ROW];
    private long[] rowKeys = {};
    private long[] rowWords = {};

    RowSorter(Field field) {
        this.field = field;
        wordsEach = field.words();
    }

    /** Sorts and settles a row in place, and returns where it then ends. */
    int tidy(int[] columns, long[] words, int from, int to, Duplicates duplicates) {
        int at = from + 1;
        while (at < to && columns[at - 1] < columns[at]) {
            at++;
        }
        if (at >= to) {
            return to;
        }
        while (at < to && columns[at - 1] <= columns[at]) {
            at++;
        }
        if (at == to) {
            return settle(columns, words, from, to, duplicates);
        }
        int length = to - from;
        if (rowKeys.length < length) {
            rowKeys = new long[Math.max(length, SHORT_ROW)];
            rowWords = new long[rowKeys.length * wordsEach];
        }
        for (int k = 0; k < length; k++) {
            rowKeys[k] = (long) columns[from + k] << Integer.SIZE | k;
        }
        System.arraycopy(words, from * wordsEach, rowWords, 0, length * wordsEach);
        sortScattered(rowKeys, 0, length);
        return unpack(rowKeys, 0, length, rowWords, columns, words, from, duplicates);
    }

    /** Sorts keys by column. A file in row or column order gives a row few ascending runs, which are only merged. */
    void sort(long[] keys, int from, int to) {
        int second = endOfRun(keys, from, to);
        if (second == to) {
            return;
        }
        int third = endOfRun(keys, second, to);
        if (endOfRun(keys, third, to) < to) {
            sortScattered(keys, from, to);
            return;
        }
        merge(keys, from, second, third);
        if (third < to) {
            merge(keys, from, third, to);
        }
    }

    /** Writes the entries that sorted keys stand for to a row that starts there, and returns where it ends. */
    int unpack(long[] keys, int from, int to, long[] values, int[] columns, long[] words, int start, Duplicates rule) {
        boolean repeats = false;
        int end = start;
        for (int k = from, previous = -1; k < to; k++, end++) {
            int column = (int) (keys[k] >>> Integer.SIZE);
            repeats |= column == previous;
            previous = column;
            columns[end] = column;
            Pages.copyValue(values, (int) keys[k], words, end, wordsEach);
        }
        return repeats ? settle(columns, words, start, end, rule) : end;
    }

    private static int endOfRun(long[] keys, int from, int to) {
        int end = Math.min(to, from + 1);
        while (end < to && keys[end - 1] <= (keys[end] | LOW_HALF)) {
            end++;
        }
        return end;
    }

    private void merge(long[] keys, int from, int middle, int to) {
        int length = middle - from;
        if (spareKeys.length < length) {
            spareKeys = new long[Math.max(length, 2 * spareKeys.length)];
        }
        long[] spare = spareKeys;
        System.arraycopy(keys, from, spare, 0, length);
        for (int left = 0, right = middle, at = from; left < length; at++) {
            keys[at] = right < to && keys[right] < spare[left] ? keys[right++] : spare[left++];
        }
    }

    private void sortScattered(long[] keys, int from, int to) {
        if (to - from > SHORT_ROW) {
            Arrays.sort(keys, from, to);
            return;
        }
        distribute(keys, from, to);
        for (int k = from; k < to; k++) {
            long key = spareKeys[k - from];
            int at = k;
            for (; at > from && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    /** Counts the keys into buckets of equal ranges, which leaves few for the insertions that mispredict. */
    private void distribute(long[] keys, int from, int to) {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (int at = from; at < to; at++) {
            lowest = Math.min(lowest, (int) (keys[at] >>> Integer.SIZE));
            highest = Math.max(highest, (int) (keys[at] >>> Integer.SIZE));
        }
        int buckets = BUCKETS_PER_KEY * (to - from);
        long scale = ((long) buckets << Integer.SIZE) / (highest - lowest + 1L);
        Arrays.fill(next, 0, buckets + 1, 0);
        for (int at = from; at < to; at++) {
            next[bucketOf(keys[at], lowest, scale) + 1]++;
        }
        for (int bucket = 1, sum = 0; bucket < buckets; bucket++) {
            sum += next[bucket];
            next[bucket] = sum;
        }
        for (int at = from; at < to; at++) {
            spareKeys[next[bucketOf(keys[at], lowest, scale)]++] = keys[at];
        }
    }

    private static int bucketOf(long key, int lowest, long scale) {
        return (int) ((((key >>> Integer.SIZE) - lowest) * scale) >>> Integer.SIZE);
    }

    private int settle(int[] columns, long[] words, int start, int end, Duplicates duplicates) {
        int size = start;
        for (int from = start, to; from < end; from = to) {
            to = from + 1;
            while (to < end && columns[to] == columns[from]) {
                to++;
            }
            if (to - from > 1 && wordsEach > 0) {
                sortValues(words, from, to);
            }
            for (int at = from; at < to; at++) {
                if (at == from || duplicates == Duplicates.KEEP) {
                    columns[size] = columns[at];
                    Pages.copyValue(words, at, words, size++, wordsEach);
                } else {
                    combine(words, size - 1, at, duplicates == Duplicates.MIN);
                }
            }
        }
        return size;
    }

    /** Sorts the values of entries at one place by their bits, so that the order in which they came leaves no trace. */
    private void sortValues(long[] words, int from, int to) {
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

    private void combine(long[] words, int kept, int other, boolean least) {
        for (int part = 0; part < wordsEach; part++) {
            int at = kept * wordsEach + part;
            words[at] = combined(words[at], words[other * wordsEach + part], least);
        }
    }

    private long combined(long a, long b, boolean least) {
        if (field != Field.INTEGER) {
            Operator operator = least ? Operator.MIN : Operator.PLUS;
            return Double.doubleToRawLongBits(operator.apply(Double.longBitsToDouble(a), Double.longBitsToDouble(b)));
        }
        try {
            return least ? Math.min(a, b) : Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw new RefusedException("the integers " + a + " and " + b + " add up to more than 64 bits hold");
        }
    }
}
