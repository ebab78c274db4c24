package io.gridrcm.ordering.internal.grid;

import java.util.Arrays;

/** A growing list of (index, value) entries, in the order in which they were added. */
public final class Pairs {
    private int[] pairs; // index, value, index, value, ...
    private int size;

    public Pairs() {
        this(8);
    }

    public Pairs(int capacity) {
        pairs = new int[2 * capacity];
    }

    /** Shares an array of alternating indices and values. Adding to the vector leaves that array untouched. */
    public static Pairs wrap(int... pairs) {
        if (pairs.length % 2 != 0) {
            throw new IllegalArgumentException(pairs.length + " numbers make no pairs of an index and a value");
        }
        Pairs vector = new Pairs(0);
        vector.pairs = pairs;
        vector.size = pairs.length / 2;
        return vector;
    }

    /** Joins arrays of alternating indices and values. A single array is shared, not copied. */
    public static Pairs concat(int[][] parts) {
        if (parts.length == 1) {
            return wrap(parts[0]);
        }
        int length = 0;
        for (int[] part : parts) {
            length = Math.addExact(length, part.length);
        }
        int[] pairs = new int[length];
        int filled = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, pairs, filled, part.length);
            filled += part.length;
        }
        return wrap(pairs);
    }

    public int size() {
        return size;
    }

    public int index(int entry) {
        return pairs[2 * entry];
    }

    public int value(int entry) {
        return pairs[2 * entry + 1];
    }

    public void add(int index, int value) {
        int end = 2 * size;
        if (end == pairs.length) {
            pairs = Arrays.copyOf(pairs, Math.addExact(end, 2 * (size / 2 + 8)));
        }
        pairs[end] = index;
        pairs[end + 1] = value;
        size++;
    }

    /** Only for a list that shares its array with nobody. */
    public void clear() {
        size = 0;
    }

    /** The entries as alternating indices and values. The array may be this vector's own, so do not write to it. */
    public int[] toPairs() {
        return pairs.length == 2 * size ? pairs : Arrays.copyOf(pairs, 2 * size);
    }
}
