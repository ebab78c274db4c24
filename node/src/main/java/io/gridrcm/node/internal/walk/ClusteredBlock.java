package io.gridrcm.node.internal.walk;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import java.util.function.Consumer;

/** A cell's block with its columns grouped by cluster, so that it can hand out its part of any cluster's lists. */
final class ClusteredBlock {
    private final Block block;
    private final Adjacency matrix;
    private final int[] clusterOfRow;
    private final int[] start; // clusters + 1 places in columns
    private final int[] columns; // those that hold an entry

    private ClusteredBlock(Block block, int clusters, int[] clusterOfRow, int[] clusterOfColumn) {
        this.block = block;
        this.clusterOfRow = clusterOfRow;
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

    /** Learns the clusters of the block's rows and columns from their owners. */
    static void build(Block block, Peers peers, int clusters, int[] clusterOfSlot, Consumer<ClusteredBlock> then) {
        int[] ofRow = new int[block.layout().blockRows()];
        int[] ofColumn = new int[block.layout().blockColumns()];
        Runnable finish = () -> then.accept(new ClusteredBlock(block, clusters, ofRow, ofColumn));
        block.spread(peers.row(), clusterOfSlot, ofRow, () -> block.spread(peers.column(), clusterOfSlot, ofColumn, finish));
    }

    int clusterOfSlot(int slot) {
        return clusterOfRow[block.ownRow(slot)];
    }

    /** What this block shows of the graph of the clusters. */
    ClusterGraph contract() {
        ClusterGraph graph = new ClusterGraph(start.length - 1);
        for (int cluster = 0; cluster < graph.clusters(); cluster++) {
            for (int k = start[cluster]; k < start[cluster + 1]; k++) {
                int column = columns[k];
                int[] page = matrix.page(column);
                graph.addEntries(cluster, matrix.length(column));
                for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
                    graph.link(cluster, clusterOfRow[page[at]]);
                }
            }
        }
        return graph;
    }

    /** This block's part of those clusters, as {@link Cluster#unpack} reads it. */
    int[] pack(int[] clusters) {
        Parcels parcel = new Parcels(1);
        for (int cluster : clusters) {
            parcel.add(0, start[cluster + 1] - start[cluster]);
            for (int k = start[cluster]; k < start[cluster + 1]; k++) {
                packColumn(columns[k], cluster, parcel);
            }
        }
        return parcel.parcel(0);
    }

    private void packColumn(int column, int cluster, Parcels parcel) {
        parcel.add(0, block.vertexOfColumn(column), matrix.length(column));
        int[] page = matrix.page(column);
        for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
            int row = page[at];
            if (clusterOfRow[row] == cluster) {
                parcel.add(0, block.vertexOfRow(row));
            } else {
                parcel.add(0, ~block.vertexOfRow(row), clusterOfRow[row]);
            }
        }
    }
}
