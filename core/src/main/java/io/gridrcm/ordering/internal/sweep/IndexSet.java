package io.gridrcm.ordering.internal.sweep;

/**
 * A set of indices, a bit each. Clearing costs what was added, so a small sweep never pays for a large graph.
 * {@link VertexSet} takes eight times the memory, to be quicker where every index that is met is added.
 */
public final class IndexSet {
    private final long[] words;
    private final int[] usedWords;
    private int used;

    public IndexSet(int length) {
        words = new long[(length >>> 6) + 1];
        usedWords = new int[words.length];
    }

    public boolean contains(int index) {
        return (words[index >>> 6] & (1L << index)) != 0;
    }

    /** Returns 1 if the index is absent and 0 if not, for loops that count where a branch would be mispredicted. */
    public int absent(int index) {
        return (int) (~words[index >>> 6] >>> index) & 1;
    }

    /** Returns whether the index is new. */
    public boolean add(int index) {
        long word = words[index >>> 6];

        if (word == 0) {
            usedWords[used++] = index >>> 6;
        }
        words[index >>> 6] = word | (1L << index);
        return (word & (1L << index)) == 0;
    }

    public void clear() {
        while (used > 0) {
            words[usedWords[--used]] = 0;
        }
    }
}
