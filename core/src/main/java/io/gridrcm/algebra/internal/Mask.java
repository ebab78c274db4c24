package io.gridrcm.algebra.internal;

/** A set of indices, a bit each. Clearing costs what was added, so a small sweep never pays for a large graph. */
public final class Mask {
    private final long[] words;
    private final int[] usedWords;
    private int used;

    public Mask(int length) {
        words = new long[(length >>> 6) + 1];
        usedWords = new int[words.length];
    }

    public boolean contains(int index) {
        return (words[index >>> 6] & (1L << index)) != 0;
    }

    /** Returns whether the index is new. */
    public boolean add(int index) {
        long word = words[index >>> 6];
        if ((word & (1L << index)) != 0) {
            return false;
        }
        if (word == 0) {
            usedWords[used++] = index >>> 6;
        }
        words[index >>> 6] = word | (1L << index);
        return true;
    }

    public void clear() {
        while (used > 0) {
            words[usedWords[--used]] = 0;
        }
    }
}
