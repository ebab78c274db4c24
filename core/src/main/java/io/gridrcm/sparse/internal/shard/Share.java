package io.gridrcm.sparse.internal.shard;

import java.util.stream.IntStream;

/** The indices below some length that a group of cells holds, numbered from 0 in ascending order. */
public final class Share {
    private final int length;
    private final int bits;
    private final int withinRun;
    private final int[] heldBefore; // for each run of indices, and one past the last
    private final int[] runs; // those held
    private final int[] memberOfRun; // its owner's rank in the group
    private final int members;

    /** Takes a run of indices, which lie in a row both in one member's own piece and in the share. */
    interface RunVisitor {
        void visit(int member, int inPiece, int inShare, int count);
    }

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
        memberOfRun = IntStream.of(runs)
                .map(run -> site.rankOf(group, site.ownerOf(run << bits)))
                .toArray();
        members = site.members(group);
    }

    public int size() {
        return localAtLeast(length);
    }

    public boolean holds(int global) {
        return heldBefore[(global >>> bits) + 1] > heldBefore[global >>> bits];
    }

    /** 1 for an index that is held and else 0, for loops that count where a branch would be mispredicted. */
    public int count(int global) {
        return heldBefore[(global >>> bits) + 1] - heldBefore[global >>> bits];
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

    /** The rank in the group of the cell that owns an index. */
    public int memberOf(int local) {
        return memberOfRun[local >>> bits];
    }

    /** The global index of each local one. */
    public int[] globals() {
        int[] globals = new int[size()];
        for (int local = 0; local < globals.length; local++) {
            globals[local] = global(local);
        }
        return globals;
    }

    void forEachRun(RunVisitor visitor) {
        int[] filled = new int[members];
        for (int start = 0, size = size(), count; start < size; start += count) {
            int member = memberOf(start);
            count = Math.min(size - start - 1, withinRun) + 1;
            visitor.visit(member, filled[member], start, count);
            filled[member] += count;
        }
    }
}
