package io.gridrcm.node.internal.walk;

import io.gridrcm.ordering.internal.grid.WalkTuning;

/**
 * Says when a sweep should begin to walk. Nobody knows how many narrow levels are to come, so it waits until those in a
 * row have cost as much as beginning would. Every cell sees the same sizes, and so decides alike.
 */
final class WalkRule {
    /** Taking over, a first fetch, the last labels and handing back. */
    static final int SUPERSTEPS_TO_BEGIN = 4;

    /** On a path, the vertex that is farthest from a centre is about this many mean cluster sizes away. */
    private static final int RADIUS_IN_CLUSTER_SIZES = 4;

    private final double narrowVertices;
    private final long superstepsToCluster;
    private long superstepsToWalkAgain = SUPERSTEPS_TO_BEGIN;
    private int narrowInARow;

    WalkRule(WalkTuning tuning, int vertices, int cells, long entries) {
        double meanDegree = Math.max(2, (double) entries / vertices);
        // Half of what ends a walk, so that levels near that size do not change over and back.
        narrowVertices = tuning.levelEntries() / 2.0 / meanDegree;
        // All cells cluster at once, and to read an entry twice costs about half as much as to ship it.
        long reading = entries / cells / (2L * tuning.levelEntries());
        superstepsToCluster = reading + (long) RADIUS_IN_CLUSTER_SIZES * tuning.clusterVerticesFor(vertices);
    }

    /** Notes a level that a superstep found, and returns whether to walk on from it. */
    boolean walksFrom(int levelSize, boolean clustered) {
        narrowInARow = levelSize <= narrowVertices ? narrowInARow + 1 : 0;
        return narrowInARow >= (clustered ? superstepsToWalkAgain : superstepsToCluster);
    }

    /** A walk that did not pay for its beginning doubles the wait for the next. */
    void walked(int levels) {
        narrowInARow = 0;
        superstepsToWalkAgain = levels < SUPERSTEPS_TO_BEGIN ? 2 * superstepsToWalkAgain : SUPERSTEPS_TO_BEGIN;
    }
}
