package io.gridrcm.node.internal.walk;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Peers;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** A cell's block with its columns grouped by cluster, so that it can hand out its part of any cluster's lists. */
final class ClusteredBlock {
    private final Block block;
    private final Adjacency matrix;
    private final long[] addressOfRow;
    private final int[] start; // clusters + 1 places in columns
    private final int[] columns; // those that hold an entry

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch columns
    private int fetched;

    private ClusteredBlock(Block block, int clusters, int[] clusterOfRow, int[] clusterOfColumn) {
        this.block = block;
        addressOfRow = new long[clusterOfRow.length];
        Arrays.setAll(addressOfRow, row -> Address.of(block.vertexOfRow(row), clusterOfRow[row]));
        matrix = block.columns();
        start = new int[clusters + 1];
        for (int column = 0; column < clusterOfColumn.length; column++) {
            start[clusterOfColumn[column]] += matrix.length(column) > 0 ? 1 : 0;
        }
        for (int cluster = 0; cluster < clusters; cluster++) {
            start[cluster + 1] += start[cluster];
        }
        columns = new int[start[clusters]];
        for (int column = clusterOfColumn.length - 1; column >= 0; column--) {
            if (matrix.length(column) > 0) {
                columns[--start[clusterOfColumn[column]]] = column;
            }
        }
    }

    /**
     * Learns the clusters of the block's rows and columns from their owners, and goes on with its part of their graph
     * too.
     */
    static void build(
            Block block,
            Peers peers,
            int clusters,
            int[] clusterOfSlot,
            BiConsumer<ClusteredBlock, ClusterGraph> then) {
        int[] ofRow = new int[block.layout().blockRows()];
        int[] ofColumn = new int[block.layout().blockColumns()];
        Runnable finish = () -> then.accept(
                new ClusteredBlock(block, clusters, ofRow, ofColumn),
                ClusterGraph.contract(block.columns(), clusters, ofRow, ofColumn));
        block.spread(
                peers.row(), clusterOfSlot, ofRow, () -> block.spread(peers.column(), clusterOfSlot, ofColumn, finish));
    }

    int clusterOfSlot(int slot) {
        return Address.cluster(addressOfRow[block.ownRow(slot)]);
    }

    /** This block's part of those clusters, as {@link Cluster#unpack} reads it. */
    int[] pack(int[] clusters) {
        int mostInts = 0;
        for (int cluster : clusters) {
            mostInts += 1 + 2 * (start[cluster + 1] - start[cluster] + fetchColumns(cluster));
        }
        int[] parcel = new int[mostInts];
        int end = 0;
        for (int cluster : clusters) {
            parcel[end++] = start[cluster + 1] - start[cluster];
            for (int k = start[cluster]; k < start[cluster + 1]; k++) {
                end = packColumn(columns[k], cluster, parcel, end);
            }
        }
        return Arrays.copyOf(parcel, end);
    }

    /** Touches a cluster's columns before any is read, so that their cache misses overlap. Returns their entries. */
    private int fetchColumns(int cluster) {
        int entries = 0;
        int sum = 0;
        for (int k = start[cluster]; k < start[cluster + 1]; k++) {
            entries += matrix.length(columns[k]);
        }
        for (int k = start[cluster]; k < start[cluster + 1]; k++) {
            sum += Adjacency.touch(matrix.page(columns[k]), matrix.start(columns[k]), matrix.end(columns[k]));
        }
        fetched = sum;
        return entries;
    }

    /** Whether a neighbour is foreign cannot be predicted, so each one's cluster is stored, and kept by counting. */
    private int packColumn(int column, int cluster, int[] parcel, int from) {
        int end = from;
        parcel[end++] = block.vertexOfColumn(column);
        parcel[end++] = matrix.length(column);
        int[] page = matrix.page(column);
        for (int at = matrix.start(column), last = matrix.end(column); at < last; at++) {
            long address = addressOfRow[page[at]];
            int foreign = -(Address.cluster(address) ^ cluster) >>> 31;
            parcel[end] = Address.vertex(address) ^ -foreign;
            parcel[end + 1] = Address.cluster(address);
            end += 1 + foreign;
        }
        return end;
    }
}
