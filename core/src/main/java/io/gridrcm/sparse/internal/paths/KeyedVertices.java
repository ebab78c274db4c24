package io.gridrcm.sparse.internal.paths;

import java.util.Arrays;

/** A growing list of vertices, each with a key. */
final class KeyedVertices {
    long[] keys = {};
    int[] vertices = {};
    int size;
    long least = Long.MAX_VALUE; // of the keys that came by add

    void add(long key, int vertex) {
        reserve(1);
        keys[size] = key;
        vertices[size++] = vertex;
        long below = key - least;
        least += below & (below >> 63); // a branch would often be mispredicted
    }

    /** Empties the other list into this one. */
    void takeAll(KeyedVertices other) {
        reserve(other.size);
        System.arraycopy(other.keys, 0, keys, size, other.size);
        System.arraycopy(other.vertices, 0, vertices, size, other.size);
        size += other.size;
        other.clear();
    }

    void reserve(long more) {
        if (size + more > keys.length) {
            grow(size + more);
        }
    }

    void clear() {
        size = 0;
        least = Long.MAX_VALUE;
    }

    private void grow(long needed) {
        keys = Arrays.copyOf(keys, Math.toIntExact(needed + needed / 2 + 8));
        vertices = Arrays.copyOf(vertices, keys.length);
    }
}
