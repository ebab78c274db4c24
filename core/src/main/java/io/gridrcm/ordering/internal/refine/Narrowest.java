package io.gridrcm.ordering.internal.refine;

/** The narrowest order offered so far; on a tie, the earlier one. */
final class Narrowest {
    private final int[] order;
    private int bandwidth = Integer.MAX_VALUE;

    Narrowest(int size) {
        order = new int[size];
    }

    /** Copies the order if it is narrower. It may be narrower still than the bandwidth given. */
    void offer(int[] candidate, int candidateBandwidth) {
        if (candidateBandwidth < bandwidth) {
            System.arraycopy(candidate, 0, order, 0, order.length);
            bandwidth = candidateBandwidth;
        }
    }

    /** The shared array. */
    int[] order() {
        return order;
    }

    int bandwidth() {
        return bandwidth;
    }
}
