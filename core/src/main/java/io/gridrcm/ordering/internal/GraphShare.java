package io.gridrcm.ordering.internal;

/**
 * The size of a graph, and of one cell's share of it on a grid.
 *
 * @param entries each stored entry, and its mirror image
 */
public record GraphShare(int rows, long entries, int gridRows, int gridColumns) {
    /** How much more than the mean the fullest cell is taken to hold. */
    public static final double IMBALANCE = 1.15;

    // While loading, an entry is staged and then placed.
    private static final int LOADING_BYTES_PER_ENTRY = 6;
    private static final int LOADING_BYTES_PER_LINE = 10;
    private static final int BYTES_PER_LINE = 24;

    public int cells() {
        return gridRows * gridColumns;
    }

    public double entriesPerCell() {
        return IMBALANCE * entries / cells();
    }

    public double verticesPerCell() {
        return (double) rows / cells();
    }

    /** A block's rows and columns. */
    public double lines() {
        return (double) rows / gridRows + (double) rows / gridColumns;
    }

    public double loadingBytes() {
        return LOADING_BYTES_PER_ENTRY * entriesPerCell() + LOADING_BYTES_PER_LINE * lines();
    }

    /** The block, and the vectors over its rows and columns that come and go. */
    public double heldBytes() {
        return Integer.BYTES * entriesPerCell() + BYTES_PER_LINE * lines();
    }
}
