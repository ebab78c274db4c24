package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.ordering.internal.component.Components;
import io.gridrcm.protocol.internal.layout.GridShape;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of the nodes, and the model of a cell's memory.
 *
 * @param entries those that the cells will be sent: each stored entry, and its mirror image
 * @param shape the grid that the user named, if any
 * @param margin multiplies the estimate; it grows when the estimate has proved too low
 * @param idBytes what each node of the grid needs besides, for the own ids of a file that it reads
 * @param improves whether refinement or Sloan's algorithm follows the sweeps
 */
public record Demand(
        int rows,
        long entries,
        @Nullable GridShape shape,
        boolean readsDataRoot,
        double margin,
        long idBytes,
        boolean improves) {
    private static final double IMBALANCE = 1.15;
    private static final int SPARE_ENTRIES = 1 << 14;
    private static final long FIXED_BYTES = 1 << 19;

    // While loading, an entry is staged and then placed. While ordering, frontiers and component edges come and go.
    private static final int LOADING_BYTES_PER_ENTRY = 6;
    private static final int LOADING_BYTES_PER_LINE = 10;
    private static final int BYTES_PER_ENTRY = 4;
    private static final int BYTES_PER_LINE = 24;
    private static final int BYTES_PER_VERTEX = 48;
    private static final int BYTES_PER_COMPONENT = 128;

    public Demand(int rows, long entries, @Nullable GridShape shape, boolean readsDataRoot, double margin) {
        this(rows, entries, shape, readsDataRoot, margin, 0, false);
    }

    public Demand withIdBytes(long bytes) {
        return new Demand(rows, entries, shape, readsDataRoot, margin, bytes, improves);
    }

    /** This demand on one cell, with room to improve the order there. */
    public Demand improving() {
        return new Demand(rows, entries, new GridShape(1, 1), readsDataRoot, margin, idBytes, true);
    }

    public Demand doubled(int times) {
        return new Demand(rows, entries, shape, readsDataRoot, Math.scalb(margin, times), idBytes, improves);
    }

    /** The peak memory of one cell of that grid. */
    long bytesPerCell(GridShape grid) {
        double share = IMBALANCE * entries / grid.cells();
        double components = Math.max(rows / 8.0, rows - entries / 2.0);
        double loading = LOADING_BYTES_PER_ENTRY * share + LOADING_BYTES_PER_LINE * lines(grid);
        double ordering = BYTES_PER_ENTRY * share
                + BYTES_PER_LINE * lines(grid)
                + (BYTES_PER_VERTEX * (double) rows + BYTES_PER_COMPONENT * components) / grid.cells();
        double improving = improves ? Components.bytesToImprove(rows, entries) : 0;
        return (long) (margin * (FIXED_BYTES + Math.max(loading, ordering + improving)));
    }

    /** The most entries that a cell may be sent within that memory. A full row and a full column may come on top. */
    long entriesPerCell(GridShape grid) {
        return (long) (margin * (IMBALANCE * entries / grid.cells() + lines(grid) + SPARE_ENTRIES));
    }

    /** A block's rows and columns. */
    private double lines(GridShape grid) {
        return (double) rows / grid.rows() + (double) rows / grid.columns();
    }
}
