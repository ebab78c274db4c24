package io.gridrcm.sparse.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an ordering cost on the grid. Loading, measuring and fetching the result are left out.
 *
 * @param grid the shape, as {@code RxC}
 * @param supersteps the levels of all sweeps, and the coordinator's other steps
 * @param messages those between cells, and between cells and the coordinator
 * @param bytes the vector data in those messages
 * @param waiting how much of each part of the breakdown was waiting; absent from the first release's reports
 * @param loadImbalance the busiest cell's computation over the mean
 * @param cells in row-major order
 */
public record GridFigures(
        String grid,
        long supersteps,
        long messages,
        long bytes,
        Breakdown breakdown,
        @Nullable Breakdown waiting,
        double computationSeconds,
        double communicationSeconds,
        double loadImbalance,
        List<CellLoad> cells) {

    /** The five parts of the time, in seconds, each a mean over the cells. */
    public record Breakdown(
            double searchSpmspv,
            double searchOther,
            double orderingSpmspv,
            double orderingSorting,
            double orderingOther) {

        public double total() {
            return searchSpmspv + searchOther + orderingSpmspv + orderingSorting + orderingOther;
        }
    }

    /**
     * One cell's share of the matrix and of the work.
     *
     * @param work the entries of the matrix and of vectors that it scanned, selected or sorted in the sweeps
     * @param messages those that it sent
     */
    public record CellLoad(
            int row,
            int column,
            String node,
            long entries,
            double computationSeconds,
            long work,
            long messages,
            long bytes) {}
}
