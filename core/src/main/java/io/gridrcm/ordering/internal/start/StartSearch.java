package io.gridrcm.ordering.internal.start;

import io.gridrcm.ordering.Start;

/**
 * Says which sweeps a component needs under a start rule, and which of them is its order. An engine asks for a root,
 * sweeps in its own way and reports back, until the search is done. One instance serves component after component.
 */
public final class StartSearch {
    private final EndSearch ends = new EndSearch();
    private Start.Rule rule = Start.Rule.AUTO;
    private int root;
    private boolean rootIsFinal;
    private boolean done = true;
    private int previousDepth;
    private int bestBandwidth;

    /** Begins a component at its seed. A given start vertex is a seed under {@code MIN_DEGREE}. */
    public void begin(Start.Rule rule, int seed) {
        this.rule = rule;
        root = seed;
        rootIsFinal = rule == Start.Rule.MIN_DEGREE;
        done = false;
        previousDepth = -1;
        ends.begin();
        bestBandwidth = Integer.MAX_VALUE;
    }

    public boolean isDone() {
        return done;
    }

    /** The root of the next sweep. */
    public int root() {
        return root;
    }

    /** Whether the next sweep may become the order. If not, only its depth and far vertex matter. */
    public boolean needsLabels() {
        return rootIsFinal || rule == Start.Rule.AUTO;
    }

    /** The bandwidth that the next sweep must not pass if it is to become the order. */
    public int bandwidthToMatch() {
        return bestBandwidth;
    }

    /** How many far vertices the next sweep must offer, if it has that many. */
    public int farVerticesWanted() {
        if (rootIsFinal) {
            return 0;
        }
        return rule == Start.Rule.PSEUDO_DIAMETER ? FarVertices.MOST : 1;
    }

    /** Takes the outcome of the sweep from {@link #root}, and returns whether its labels are the best so far. */
    public boolean record(LevelStructure sweep) {
        boolean best = needsLabels() && sweep.bandwidth() <= bestBandwidth;
        if (best) {
            bestBandwidth = sweep.bandwidth();
        }
        if (rootIsFinal) {
            done = true;
        } else if (rule == Start.Rule.PSEUDO_DIAMETER) {
            ends.record(root, sweep);
            rootIsFinal = !ends.hasCandidate();
            root = rootIsFinal ? ends.narrowerEnd() : ends.nextCandidate();
        } else if (sweep.depth() > previousDepth) {
            previousDepth = sweep.depth();
            root = sweep.farVertex(0);
        } else {
            done = needsLabels();
            rootIsFinal = true;
        }
        return best;
    }
}
