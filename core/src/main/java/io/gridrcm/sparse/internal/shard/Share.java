package io.gridrcm.sparse.internal.shard;

import java.util.stream.IntStream;

/** The indices below some length that a group of cells holds, numbered from 0 in ascending order. */
public final class Share {
    private final int length;
    private final int bits;
    private final int withinRun;
    private final int[] heldBefore; // for each run of indices, and one past the last
    private final int[] runs; // those held

    Share(Site site, Axis group, int length) {
        this.length = length;
        bits = site.runBits();
        withinRun = (1 << bits) - 1;
        heldBefore = new int[(length >>> bits) + 2];
        for (int run = 0; run < heldBefore.length - 1; run++) {
            heldBefore[run + 1] = heldBefore[run] + (site.isIn(group, site.ownerOf(run << bits)) ? 1 : 0);
        }
        runs = IntStream.range(0, heldBefore.length - 1)
                .filter(run -> holds(run << bits))
                .toArray();
    }

    public int size() {
        return localAtLeast(length);
    }

    public boolean holds(int global) {
        return heldBefore[(global >>> bits) + 1] > heldBefore[global >>> bits];
    }

    /** The number of an index that is held. */
    public int local(int global) {
        return heldBefore[global >>> bits] << bits | (global & withinRun);
    }

    /** How many of the indices lie below that one, which may be the length. */
    public int localAtLeast(int global) {
        return holds(global) ? local(global) : heldBefore[global >>> bits] << bits;
    }

    public int global(int local) {
        return runs[local >>> bits] << bits | (local & withinRun);
    }
}
