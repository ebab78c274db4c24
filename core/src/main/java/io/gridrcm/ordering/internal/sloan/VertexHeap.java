package io.gridrcm.ordering.internal.sloan;

import java.util.Arrays;

/**
 * A binary max-heap of vertices whose priorities only rise. Of equal priorities, the one that came first leaves first.
 */
final class VertexHeap {
    private static final int ABSENT = -1;

    private final int[] vertices;
    private final long[] priorities; // by slot, beside vertices
    private final int[] slotOf;
    private final int[] arrivalOf;
    private int size;
    private int arrivals;

    VertexHeap(int capacity) {
        vertices = new int[capacity];
        priorities = new long[capacity];
        slotOf = new int[capacity];
        arrivalOf = new int[capacity];
    }

    void clear() {
        Arrays.fill(slotOf, ABSENT);
        size = 0;
        arrivals = 0;
    }

    /** Whether the vertex was ever added since {@link #clear}. */
    boolean hasSeen(int vertex) {
        return slotOf[vertex] != ABSENT;
    }

    void add(int vertex, long priority) {
        arrivalOf[vertex] = arrivals++;
        siftUp(size++, vertex, priority);
    }

    /** Raises a vertex that is in the heap. */
    void raise(int vertex, long amount) {
        siftUp(slotOf[vertex], vertex, priorities[slotOf[vertex]] + amount);
    }

    int removeBest() {
        int best = vertices[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = (int) Math.min(size, 2L * hole + 1)) {
            if (child + 1 < size && precedes(vertices[child + 1], priorities[child + 1], child)) {
                child++;
            }
            put(hole, vertices[child], priorities[child]);
            hole = child;
        }
        siftUp(hole, vertices[size], priorities[size]);
        return best;
    }

    private void siftUp(int from, int vertex, long priority) {
        int hole = from;
        while (hole > 0 && precedes(vertex, priority, (hole - 1) / 2)) {
            int parent = (hole - 1) / 2;
            put(hole, vertices[parent], priorities[parent]);
            hole = parent;
        }
        put(hole, vertex, priority);
    }

    private boolean precedes(int vertex, long priority, int slot) {
        return priority > priorities[slot]
                || (priority == priorities[slot] && arrivalOf[vertex] < arrivalOf[vertices[slot]]);
    }

    private void put(int slot, int vertex, long priority) {
        vertices[slot] = vertex;
        priorities[slot] = priority;
        slotOf[vertex] = slot;
    }
}
