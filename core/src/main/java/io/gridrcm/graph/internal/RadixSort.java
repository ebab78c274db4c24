package io.gridrcm.graph.internal;

import java.util.Arrays;

/** A stable sort of longs by a stretch of their bits, with no branch that depends on them. It serves one thread. */
final class RadixSort {
    private static final int WIDEST_DIGIT = 12;
    private static final int NARROW_DIGIT = 6;

    private final int[] next = new int[1 << WIDEST_DIGIT];
    private long[] spare = {};

    /**
     * Sorts the first keys by that many bits from the lowest on, above which they have none. Returns the array that
     * holds the result, and keeps the other for the next sort.
     */
    long[] sort(long[] keys, int count, int lowestBit, int bits) {
        if (spare.length < keys.length) {
            spare = new long[keys.length];
        }
        int widest = Math.max(NARROW_DIGIT, Math.min(WIDEST_DIGIT, bitsOf(count)));
        int passes = (bits + widest - 1) / widest;
        long[] sorted = keys;
        for (int pass = 0; pass < passes; pass++) {
            int digit = (bits + passes - 1) / passes;
            int shift = lowestBit + pass * digit;
            count(sorted, count, shift, (1 << digit) - 1);
            startDigits(1 << digit);
            long[] from = sorted;
            sorted = spare;
            spare = from;
            place(from, sorted, count, shift, (1 << digit) - 1);
        }
        return sorted;
    }

    /** How many bits the numbers up to that one take. */
    static int bitsOf(int highest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(highest);
    }

    private void count(long[] keys, int count, int shift, int mask) {
        Arrays.fill(next, 0, mask + 1, 0);
        for (int k = 0; k < count; k++) {
            next[(int) (keys[k] >>> shift) & mask]++;
        }
    }

    private void startDigits(int digits) {
        for (int digit = 0, start = 0; digit < digits; digit++) {
            int members = next[digit];
            next[digit] = start;
            start += members;
        }
    }

    private void place(long[] from, long[] into, int count, int shift, int mask) {
        for (int k = 0; k < count; k++) {
            long key = from[k];
            into[next[(int) (key >>> shift) & mask]++] = key;
        }
    }
}
