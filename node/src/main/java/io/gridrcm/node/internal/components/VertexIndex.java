package io.gridrcm.node.internal.components;

import io.gridrcm.protocol.internal.layout.Scatter;
import java.util.Arrays;

/** Numbers distinct vertices 0, 1, 2, ... in order of first appearance: a hash table without boxes. */
final class VertexIndex {
    private int[] table = new int[16]; // 1 + index, or 0 where free
    private int[] vertices = new int[8];
    private int size;

    /** The vertex's index, which is a new one if the vertex is. */
    int indexOf(int vertex) {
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

    int size() {
        return size;
    }

    int vertex(int index) {
        return vertices[index];
    }

    private int find(int vertex) {
        int at = Scatter.into(table.length, vertex);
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
