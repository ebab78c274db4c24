package io.gridrcm.ordering.internal.start;

/** A vertex's key, {@code (degree, vertex)}, packed so that keys compare as longs. */
public final class Keys {
    /** Above every key. */
    public static final long NONE = Long.MAX_VALUE;

    private Keys() {}

    public static long of(int degree, int vertex) {
        return (long) degree << 32 | vertex;
    }

    public static int degree(long key) {
        return (int) (key >> 32);
    }

    public static int vertex(long key) {
        return (int) key;
    }
}
