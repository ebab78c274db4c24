package io.gridrcm.sparse.internal.kernel;

import java.util.Arrays;

/** Numbers distinct vertices 0, 1, 2, ... in order of first appearance: a hash table without boxes. */
public final class VertexIndex {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private int[] table = new int[16]; // 1 + index, or 0 where free
    private int[] vertices = new int[8];
    private int size;

    /** The vertex's index, which is a new one if the vertex is. */
    public int indexOf(int vertex) {
        int at = find(vertex);
        if (table[at] != 0) {
            return table[at] - 1;
        }
        vertices[size++] = vertex;
        table[at] = size;
        if (size == vertices.length) {
            grow();
        }
        return size - 1;
    }

    public int size() {
        return size;
    }

    public int vertex(int index) {
        return vertices[index];
    }

    private int find(int vertex) {
        int at = (vertex * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (table[at] != 0 && vertices[table[at] - 1] != vertex) {
            at = (at + 1) & (table.length - 1);
        }
        return at;
    }

    private void grow() {
        vertices = Arrays.copyOf(vertices, 2 * size);
        table = new int[Math.multiplyExact(4, size)];
        for (int index = 0; index < size; index++) {
            table[find(vertices[index])] = index + 1;
        }
    }
}
