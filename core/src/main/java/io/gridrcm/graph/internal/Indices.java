package io.gridrcm.graph.internal;

/** A row or column index for each entry of a matrix. Several threads may copy from it at once. */
@FunctionalInterface
public interface Indices {

    /** Copies that many, from that entry on, to the beginning of the array. */
    void copy(long from, int[] into, int count);

    default int[] copyOf(long from, int count) {
        int[] copy = new int[count];
        copy(from, copy, count);
        return copy;
    }

    /** Shares the array. */
    static Indices of(int[] indices) {
        return (from, into, count) -> System.arraycopy(indices, (int) from, into, 0, count);
    }
}
