package io.gridrcm.cut.internal.separator;

/** A binary heap of vertices whose gains only rise. Of equal gains, the one that was set last comes first. */
final class GainQueue {
    private final int[] placeOf; // 0 for a vertex that is not here
    private final int[] vertices; // from place 1 on
    private final long[] keys; // the gain, and below it the time when it was set
    private int size;
    private int time;

    GainQueue(int capacity) {
        placeOf = new int[capacity];
        vertices = new int[capacity + 1];
        keys = new long[capacity + 1];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int vertex, int gain) {
        siftUp(++size, vertex, key(gain));
    }

    /** Does nothing to a vertex that is not here. */
    void raise(int vertex, int by) {
        int place = placeOf[vertex];
        if (place != 0) {
            siftUp(place, vertex, key((int) (keys[place] >> Integer.SIZE) + by));
        }
    }

    int poll() {
        int best = vertices[1];
        int last = size--;
        int hole = 1;
        for (int child = 2; child <= size; child = 2 * hole) {
            child += keys[child + 1] > keys[child] && child < size ? 1 : 0;
            put(hole, vertices[child], keys[child]);
            hole = child;
        }
        if (size > 0) {
            siftUp(hole, vertices[last], keys[last]);
        }
        placeOf[best] = 0;
        return best;
    }

    void clear() {
        for (; size > 0; size--) {
            placeOf[vertices[size]] = 0;
        }
        time = 0;
    }

    private long key(int gain) {
        return ((long) gain << Integer.SIZE) + time++;
    }

    private void siftUp(int from, int vertex, long key) {
        int place = from;
        for (; place > 1 && keys[place >> 1] < key; place >>= 1) {
            put(place, vertices[place >> 1], keys[place >> 1]);
        }
        put(place, vertex, key);
    }

    private void put(int place, int vertex, long key) {
        vertices[place] = vertex;
        keys[place] = key;
        placeOf[vertex] = place;
    }
}
