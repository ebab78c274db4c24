package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.internal.GraphShare;

/**
 * Sizes for the walk of one cell through narrow levels.
 *
 * @param levelEntries bringing this many entries to one cell costs about as much as a superstep's two hops
 * @param clusterVertices the mean size of a cluster, unless that makes too many
 * @param poolEntries the most that the walking cell holds of any graph
 */
public record WalkTuning(int levelEntries, int clusterVertices, int poolEntries) {
    /**
     * Two hops take 100 µs on a fast network, and an entry 50 ns. The widest level, with a cluster for each vertex,
     * fills an eighth of the pool. Refilling half of the pool takes a hundred times as long as its two hops.
     */
    public static final WalkTuning DEFAULT = new WalkTuning(2_048, 32, 1 << 19);

    /** Keeps the graph of the clusters within a few megabytes. */
    private static final int MOST_CLUSTERS = 1 << 16;

    // A pooled entry is held as it came and as it is read, and the graph of the clusters in two stages.
    private static final int BYTES_PER_LINE = 8;
    private static final int BYTES_PER_POOLED_ENTRY = 24;
    private static final int BYTES_PER_CLUSTER = 128;

    public int clusterVerticesFor(int vertices) {
        return Math.max(clusterVertices, (vertices - 1) / MOST_CLUSTERS + 1);
    }

    public int clustersFor(int vertices) {
        return (vertices - 1) / clusterVerticesFor(vertices) + 1;
    }

    /** Never more than a cell's share of the matrix, or than a quarter of it. */
    public int poolEntriesFor(long entries, int cells) {
        return (int) Math.min(poolEntries, entries / Math.max(4, cells));
    }

    /** What the walking cell needs for it. That also marks each vertex, in 1.5 bits. */
    public double bytesPerCell(GraphShare share) {
        if (share.cells() == 1) {
            return 0;
        }
        return BYTES_PER_LINE * share.lines()
                + BYTES_PER_POOLED_ENTRY * (double) poolEntriesFor(share.entries(), share.cells())
                + BYTES_PER_CLUSTER * (double) clustersFor(share.rows())
                + 1.5 * share.rows() / Byte.SIZE;
    }
}
