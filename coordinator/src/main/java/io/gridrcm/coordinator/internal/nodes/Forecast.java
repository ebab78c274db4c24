package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.ordering.internal.GraphShare;
import io.gridrcm.protocol.internal.layout.GridShape;

/**
 * The time that ordering a file under the data root is expected to take, with one cell on each node. More nodes share
 * the work on the entries, but ship most of them, sweep less well than the local kernel, and pay for every level.
 *
 * <p>The costs are round estimates for a local network.
 */
final class Forecast {
    // Nanoseconds of one thread.
    private static final double READ_ENTRY = 25;
    private static final double KEEP_ENTRY = 25;
    private static final double SHIP_ENTRY = 10;
    private static final double SWEEP_LINE = 200;
    private static final double LEVEL_AND_PEER = 200_000;
    private static final double NODE = 50_000_000;

    private static final int SWEEPS = 3;

    private Forecast() {}

    /** Each node has that many threads, which all read. */
    static double nanos(int rows, long entries, GridShape grid, int threads) {
        GraphShare graph = new GraphShare(rows, entries, grid.rows(), grid.columns());
        double nodes = grid.cells();
        double share = graph.entries() / nodes;
        double alone = share * (READ_ENTRY / threads + KEEP_ENTRY) + NODE * nodes;
        if (grid.cells() == 1) {
            return alone + SWEEP_LINE * graph.rows() / threads;
        }
        return alone
                + SHIP_ENTRY * share * (1 - 1 / nodes)
                + SWEEP_LINE * graph.lines()
                + LEVEL_AND_PEER * (grid.rows() + grid.columns() - 2) * SWEEPS * levels(graph);
    }

    /** A header does not tell, so this takes the graph for a mesh: one in d dimensions has 3^d - 1 neighbours. */
    private static double levels(GraphShare graph) {
        double degree = (double) graph.entries() / Math.max(1, graph.rows());
        double dimensions = Math.max(2, Math.min(3, Math.log1p(degree) / Math.log(3)));
        return 2 * Math.pow(graph.rows(), 1 / dimensions);
    }
}
