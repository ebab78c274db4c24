package io.gridrcm.ordering.internal.fused;

import java.util.Arrays;

/** One bit for each vertex: a million of them stay in the second-level cache, where an array of labels would not. */
final class VertexSet {
    private final long[] words;

    VertexSet(int vertices) {
        words = new long[(vertices >>> 6) + 1];
    }

    boolean contains(int vertex) {
        return (words[vertex >>> 6] & (1L << vertex)) != 0;
    }

    /** Returns 1 if the vertex is absent and 0 if not, for loops that count where a branch would be mispredicted. */
    int absent(int vertex) {
        return (int) (~words[vertex >>> 6] >>> vertex) & 1;
    }

    boolean addIfAbsent(int vertex) {
        long word = words[vertex >>> 6];
        if ((word >>> vertex & 1) != 0) {
            return false;
        }
        words[vertex >>> 6] = word | 1L << vertex;
        return true;
    }

    void add(int vertex) {
        words[vertex >>> 6] |= 1L << vertex;
    }

    /** Removes the first {@code count} of those vertices. */
    void remove(int[] vertices, int count) {
        for (int k = 0; k < count; k++) {
            words[vertices[k] >>> 6] &= ~(1L << vertices[k]);
        }
    }

    /** Removes the first {@code count} of those vertices, and any others too if that is quicker. */
    void removeAtLeast(int[] vertices, int count) {
        if (count > words.length) {
            Arrays.fill(words, 0);
        } else {
            remove(vertices, count);
        }
    }
}
