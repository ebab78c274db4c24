package io.gridrcm.graph.internal;

/**
 * A binary heap of the items {@code 0..capacity-1}, whose ranks may change. The highest rank comes first. A rank made
 * by {@link #put} is a key and then the time, so of equal keys the one that was put last comes first.
 */
public final class MaxHeap {
    private final int[] placeOf; // 0 for an item that is absent
    private final int[] items; // from place 1 on
    private final long[] ranks; // beside the items
    private int size;
    private int clock;

    public MaxHeap(int capacity) {
        placeOf = new int[capacity];
        items = new int[capacity + 1];
        ranks = new long[capacity + 1];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean contains(int item) {
        return placeOf[item] != 0;
    }

    public int top() {
        return items[1];
    }

    public int topKey() {
        return keyOf(top());
    }

    public int keyOf(int item) {
        return (int) (rankOf(item) >> Integer.SIZE);
    }

    public long rankOf(int item) {
        return ranks[placeOf[item]];
    }

    /** Adds the item, or changes its key. */
    public void put(int item, int key) {
        putRanked(item, (long) key << Integer.SIZE | Integer.toUnsignedLong(clock++));
    }

    /** Adds the item, or changes its rank, for a caller that breaks ties in its own way. */
    public void putRanked(int item, long rank) {
        int place = placeOf[item];
        if (place == 0) {
            place = ++size;
        } else if (rank < ranks[place]) {
            place = sinkHole(place);
        }
        siftUp(place, item, rank);
    }

    public int pop() {
        int top = items[1];
        int last = size--;
        siftUp(sinkHole(1), items[last], ranks[last]);
        placeOf[top] = 0;
        return top;
    }

    public void clear() {
        while (size > 0) {
            placeOf[items[size--]] = 0;
        }
        clock = 0;
    }

    /** Moves a hole down to a leaf. What fills it seldom rises far, so this halves the comparisons. */
    private int sinkHole(int from) {
        int hole = from;
        while (hole <= size >> 1) {
            int child = 2 * hole;
            child += child < size && ranks[child + 1] > ranks[child] ? 1 : 0;
            set(hole, items[child], ranks[child]);
            hole = child;
        }
        return hole;
    }

    private void siftUp(int from, int item, long rank) {
        int hole = from;
        for (; hole > 1 && ranks[hole >> 1] < rank; hole >>= 1) {
            set(hole, items[hole >> 1], ranks[hole >> 1]);
        }
        set(hole, item, rank);
    }

    private void set(int place, int item, long rank) {
        items[place] = item;
        ranks[place] = rank;
        placeOf[item] = place;
    }
}
