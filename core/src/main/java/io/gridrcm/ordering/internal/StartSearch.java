package io.gridrcm.ordering.internal;

import io.gridrcm.ordering.Start;

/**
 * Says which sweeps a component needs under a start rule, and which of them is its order. An engine asks for a root,
 * sweeps in its own way and reports back, until the search is done. One instance serves component after component.
 */
public final class StartSearch {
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

    /** Takes the outcome of the sweep from {@link #root}, and returns whether its labels are the best so far. */
    public boolean record(int depth, int farVertex, int bandwidth) {
        boolean best = needsLabels() && bandwidth <= bestBandwidth;
        if (best) {
            bestBandwidth = bandwidth;
        }
        if (!rootIsFinal && depth > previousDepth) {
            previousDepth = depth;
            root = farVertex;
        } else {
            done = needsLabels();
            rootIsFinal = true;
        }
        return best;
    }
}
