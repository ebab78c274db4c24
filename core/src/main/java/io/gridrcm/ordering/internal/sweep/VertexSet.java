package io.gridrcm.ordering.internal.sweep;

import java.util.Arrays;

/**
 * A byte for each vertex. A scan adds every vertex that it meets, and with the bits of a {@link IndexSet} each would
 * wait for the last that shares its word.
 */
final class VertexSet {
    /** Filling clears about this many bytes in the time of one scattered store. */
    private static final int FILLED_PER_STORE = 32;

    private final byte[] present;

    VertexSet(int vertices) {
        present = new byte[vertices];
    }

    boolean contains(int vertex) {
        return present[vertex] != 0;
    }

    /** Returns 1 if the vertex is absent and 0 if not, for loops that count where a branch would be mispredicted. */
    int absent(int vertex) {
        return present[vertex] ^ 1;
    }

    void add(int vertex) {
        present[vertex] = 1;
    }

    void add(int[] vertices, int from, int to) {
        for (int k = from; k < to; k++) {
            add(vertices[k]);
        }
    }

    /** Writes the absent vertices, ascending, to an array with a place to spare, and returns how many they are. */
    int listAbsent(int[] vertices) {
        int count = 0;
        for (int vertex = 0; vertex < present.length; vertex++) {
            vertices[count] = vertex;
            count += absent(vertex);
        }
        return count;
    }

    /** Removes the first {@code count} of those vertices. */
    void remove(int[] vertices, int count) {
        for (int k = 0; k < count; k++) {
            present[vertices[k]] = 0;
        }
    }

    /** Removes the first {@code count} of those vertices, and any others too if that is quicker. */
    void removeAtLeast(int[] vertices, int count) {
        if (count > present.length / FILLED_PER_STORE) {
            Arrays.fill(present, (byte) 0);
        } else {
            remove(vertices, count);
        }
    }
}
