package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.source.RowSlice;

/**
 * The one pass over a slice that makes it a graph's: it takes out the loops, sees whether the rows ascend, and sums
 * their {@link MirrorChecksum}, bit for bit. A value is at most one word.
 */
final class EdgeScan {
    private final MirrorChecksum checksum;
    private final int loopsStay; // 1 or 0
    private final RowSlice kept;
    private long sum;
    private int steps; // negative once an index has not passed the one before it

    /** Overwrites the slice's entries. */
    EdgeScan(RowSlice slice, MirrorChecksum checksum, boolean keepsLoops) {
        this.checksum = checksum;
        loopsStay = keepsLoops ? 1 : 0;
        int[] ends = slice.ends().clone();
        long[] words = slice.field().words() == 0 ? Block.NO_WORDS : slice.words();
        for (int k = 0, from = 0, to = 0; k < ends.length; k++) {
            int end = ends[k];
            to = moveRow(slice.first() + k, slice.indices(), words, from, end, to);
            ends[k] = to;
            from = end;
        }
        kept = new RowSlice(slice.field(), slice.byColumn(), slice.first(), ends, slice.indices(), words);
    }

    RowSlice kept() {
        return kept;
    }

    long sum() {
        return sum;
    }

    boolean ascends() {
        return steps >= 0;
    }

    /** Moves row i down to that place, and returns where it then ends. */
    private int moveRow(int i, int[] indices, long[] words, int from, int end, int to) {
        long total = 0;
        int signs = 0;
        for (int at = from, previous = -1; at < end; at++) {
            int j = indices[at];
            signs |= j - previous - 1;
            previous = j;
            long hash = checksum.ofPlace(i, j);
            if (words.length > 0) {
                hash = checksum.mix(hash + words[at]);
                words[to] = words[at];
            }
            total += MirrorChecksum.term(i, j, hash);
            indices[to] = j;
            to += -((i ^ j) | loopsStay) >>> 31;
        }
        sum += total;
        steps |= signs;
        return to;
    }
}
