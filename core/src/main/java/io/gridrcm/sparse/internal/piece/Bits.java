package io.gridrcm.sparse.internal.piece;

import java.util.Arrays;

/** Bitmaps as plain arrays, which unlike {@code BitSet} never grow and check nothing. */
public final class Bits {
    private Bits() {}

    public static int words(int bits) {
        return (int) ((bits + (Long.SIZE - 1L)) / Long.SIZE);
    }

    public static boolean get(long[] bits, int index) {
        return (bits[index >>> 6] & (1L << index)) != 0;
    }

    public static void set(long[] bits, int index) {
        bits[index >>> 6] |= 1L << index;
    }

    /** The index of the lowest of those bits, which lie in that word. */
    public static int lowest(int word, long bits) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    /** The bits of that word whose indices lie below the end. The word has at least one. */
    public static long below(int end, int word) {
        return word < end >>> 6 ? -1L : (1L << end) - 1;
    }

    /** The first set bit at or after that index, or -1. */
    public static int next(long[] bits, int from) {
        int at = from >>> 6;
        if (at >= bits.length) {
            return -1;
        }
        long word = bits[at] & (-1L << from);
        while (word == 0) {
            if (++at == bits.length) {
                return -1;
            }
            word = bits[at];
        }
        return lowest(at, word);
    }

    public static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }

    public static long[] allOf(int length) {
        long[] bits = new long[words(length)];
        Arrays.fill(bits, -1L);
        if (length % Long.SIZE != 0) {
            bits[bits.length - 1] = (1L << length) - 1;
        }
        return bits;
    }
}
