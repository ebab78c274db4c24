package io.gridrcm.node.internal.sweep;

import io.gridrcm.protocol.internal.message.Outcome.Part;

/** Says which part of the report each step of a sweep counts as. A step lasts until the next begins. */
final class SweepMeter {
    private final Meter meter;
    private final Part spmspv;
    private final Part other;

    /** A labelled sweep counts as ordering, and any other as search. */
    SweepMeter(Meter meter, boolean labelled) {
        this.meter = meter;
        spmspv = labelled ? Part.ORDERING_SPMSPV : Part.SEARCH_SPMSPV;
        other = labelled ? Part.ORDERING_OTHER : Part.SEARCH_OTHER;
    }

    void beginSpmspv() {
        meter.enter(spmspv);
    }

    void beginSelect() {
        meter.enter(other);
    }

    void beginSortperm() {
        meter.enter(Part.ORDERING_SORTING);
    }

    void beginSet() {
        meter.enter(other);
    }

    /** Gathering the frontier is the first half of the next product. */
    void beginGather() {
        meter.enter(spmspv);
    }

    void beginWalk() {
        meter.enter(spmspv);
    }

    /** Far vertices serve the search, even after a labelled sweep. */
    void beginReduce() {
        meter.enter(Part.SEARCH_OTHER);
    }
}
