package io.gridrcm.protocol.internal.layout;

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

    public int clusterVerticesFor(int vertices) {
        return Math.max(clusterVertices, (vertices - 1) / MOST_CLUSTERS + 1);
    }

    public int clustersFor(int vertices) {
        return (vertices - 1) / clusterVerticesFor(vertices) + 1;
    }

    /** Never more than a cell's share of the matrix, or than a quarter of it. */
    public int poolEntriesFor(long entries, GridShape shape) {
        return (int) Math.min(poolEntries, entries / Math.max(4, shape.cells()));
    }
}
