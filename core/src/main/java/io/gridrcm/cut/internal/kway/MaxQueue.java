package io.gridrcm.cut.internal.kway;

/** A binary heap of small numbers, whose keys may change. Of equal keys, the one that was put last comes first. */
final class MaxQueue {
    private final int[] placeOf; // from 1; 0 for an item that is absent
    private final int[] items;
    private final long[] ranks; // the key, then the time of its putting
    private int size;
    private int clock;

    MaxQueue(int capacity) {
        placeOf = new int[capacity];
        items = new int[capacity + 1];
        ranks = new long[capacity + 1];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return items[1];
    }

    int topKey() {
        return (int) (ranks[1] >> Integer.SIZE);
    }

    /** Adds the item, or changes its key. */
    void put(int item, int key) {
        int place = placeOf[item] == 0 ? ++size : placeOf[item];
        settle(place, item, (long) key << Integer.SIZE | Integer.toUnsignedLong(clock++));
    }

    int pop() {
        int top = items[1];
        placeOf[top] = 0;
        if (--size > 0) {
            settle(1, items[size + 1], ranks[size + 1]);
        }
        return top;
    }

    void clear() {
        while (size > 0) {
            placeOf[items[size--]] = 0;
        }
    }

    private void settle(int hole, int item, long rank) {
        int place = hole;
        while (place > 1 && ranks[place / 2] < rank) {
            set(place, items[place / 2], ranks[place / 2]);
            place /= 2;
        }
        for (int child = 2 * place; place >= hole && child <= size; child = 2 * place) {
            if (child < size && ranks[child + 1] > ranks[child]) {
                child++;
            }
            if (ranks[child] <= rank) {
                break;
            }
            set(place, items[child], ranks[child]);
            place = child;
        }
        set(place, item, rank);
    }

    private void set(int place, int item, long rank) {
        items[place] = item;
        ranks[place] = rank;
        placeOf[item] = place;
    }
}
