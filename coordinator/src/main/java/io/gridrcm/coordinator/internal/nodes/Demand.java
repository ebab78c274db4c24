package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.job.internal.Footprint;
import io.gridrcm.protocol.internal.layout.GridShape;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of the nodes.
 *
 * @param shape the only grid that may run it, if any
 * @param margin multiplies the estimate; it grows when the estimate has proved too low
 * @param idBytes what each node of the grid needs besides, for the own ids of a file that it reads
 * @param countedBytes what a cell has found that it needs, as it would be on a grid of one cell; or 0
 */
public record Demand(
        Footprint footprint,
        @Nullable GridShape shape,
        boolean readsDataRoot,
        double margin,
        long idBytes,
        double countedBytes) {
    private static final long FIXED_BYTES = 1 << 19;

    /** Takes the grid that the user named, if any. A footprint that needs one cell gets that. */
    public static Demand of(Footprint footprint, @Nullable GridShape shape, boolean readsDataRoot) {
        GridShape allowed = footprint.needsOneCell() == null ? shape : new GridShape(1, 1);
        return new Demand(footprint, allowed, readsDataRoot, 1, 0, 0);
    }

    /** A count carries over to another grid as a product's size does: several cells share it, but hold it twice. */
    static double countedShareOn(GridShape grid) {
        return Math.min(1, 2.0 / grid.cells());
    }

    /** This demand, raised to what a cell of that grid has found that it needs, if anything. */
    Demand atLeast(long bytesPerCell, GridShape grid) {
        double counted = Math.max(countedBytes, bytesPerCell / countedShareOn(grid) / margin);
        return new Demand(footprint, shape, readsDataRoot, margin, idBytes, counted);
    }

    /** Whether it rests on a cell's count, and not only on estimates. */
    public boolean isCounted() {
        return countedBytes > 0;
    }

    public Demand withIdBytes(long bytes) {
        return new Demand(footprint, shape, readsDataRoot, margin, bytes, countedBytes);
    }

    public Demand doubled(int times) {
        return times(Math.scalb(1.0, times));
    }

    Demand times(double factor) {
        return new Demand(footprint, shape, readsDataRoot, margin * factor, idBytes, countedBytes);
    }

    int rows() {
        return footprint.lines();
    }

    /** The peak memory of one cell of that grid. */
    long bytesPerCell(GridShape grid) {
        double peak =
                Math.max(footprint.bytesPerCell(grid.rows(), grid.columns()), countedBytes * countedShareOn(grid));
        return (long) (margin * (FIXED_BYTES + peak));
    }
}
