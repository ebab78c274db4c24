package io.gridrcm.ordering.internal.start;

/** Shrinks a last level to its lowest vertex of each degree, and keeps those of the lowest degrees. */
public final class FarVertices {
    /** Each costs the search a sweep. */
    public static final int MOST = 32;

    private final long[] keys = new long[MOST + 1]; // ascending
    private int limit;
    private int size;

    public void restart(int most) {
        limit = most;
        size = 0;
    }

    public void offer(long key) {
        if (size == limit && (size == 0 || key > keys[size - 1])) {
            return;
        }
        int at = 0;
        while (at < size && Keys.degree(keys[at]) < Keys.degree(key)) {
            at++;
        }
        if (at < size && Keys.degree(keys[at]) == Keys.degree(key)) {
            keys[at] = Math.min(keys[at], key);
        } else {
            System.arraycopy(keys, at, keys, at + 1, size - at);
            keys[at] = key;
            size = Math.min(size + 1, limit);
        }
    }

    public int size() {
        return size;
    }

    public long key(int rank) {
        return keys[rank];
    }
}
