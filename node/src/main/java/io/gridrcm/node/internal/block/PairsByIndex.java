package io.gridrcm.node.internal.block;

import io.gridrcm.ordering.internal.fused.Pairs;

/** A cell's scattered (index, value) pairs of a vector, filed by ranges of indices, which is cheaper than sorting. */
final class PairsByIndex {
    private static final int RANGE_BITS = 12;

    private final int[] rangeStart; // ranges + 1 entries
    private final int[] pairs;

    /** The indices lie below {@code length}. */
    PairsByIndex(int length, int[] indices, int[] values) {
        rangeStart = new int[(length >>> RANGE_BITS) + 2];
        pairs = new int[Math.multiplyExact(2, indices.length)];
        for (int index : indices) {
            rangeStart[(index >>> RANGE_BITS) + 1] += 2;
        }
        for (int range = 1; range < rangeStart.length; range++) {
            rangeStart[range] += rangeStart[range - 1];
        }
        int[] next = rangeStart.clone();
        for (int k = 0; k < indices.length; k++) {
            int at = next[indices[k] >>> RANGE_BITS];
            next[indices[k] >>> RANGE_BITS] = at + 2;
            pairs[at] = indices[k];
            pairs[at + 1] = values[k];
        }
    }

    /** The pairs of {@code count} consecutive indices, in no particular order. */
    int[] slice(int from, int count) {
        int start = rangeStart[from >>> RANGE_BITS];
        int end = rangeStart[((from + count - 1) >>> RANGE_BITS) + 1];
        Pairs slice = new Pairs((end - start) / 2);
        for (int at = start; at < end; at += 2) {
            if (pairs[at] >= from && pairs[at] - from < count) {
                slice.add(pairs[at], pairs[at + 1]);
            }
        }
        return slice.toPairs();
    }
}
