package io.gridrcm.node.internal.walk;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.block.CellGraph;
import java.util.Arrays;

/** A cell's block with its rows grouped by cluster, so that it can hand out its part of any cluster's lists. */
final class ClusteredBlock {
    private final CellGraph block;
    private final Adjacency matrix;
    private final long[] addressOfColumn;
    private final int[] start; // clusters + 1 places in rows
    private final int[] rows; // those that hold an entry

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch rows
    private int fetched;

    /** Takes the cluster of each of the block's columns and rows. */
    ClusteredBlock(CellGraph block, int clusters, int[] clusterOfColumn, int[] clusterOfRow) {
        this.block = block;
        addressOfColumn = new long[clusterOfColumn.length];
        Arrays.setAll(addressOfColumn, column -> Address.of(block.columns().global(column), clusterOfColumn[column]));
        matrix = block.lists();
        start = new int[clusters + 1];
        for (int row = 0; row < clusterOfRow.length; row++) {
            start[clusterOfRow[row]] += matrix.length(row) > 0 ? 1 : 0;
        }
        for (int cluster = 0; cluster < clusters; cluster++) {
            start[cluster + 1] += start[cluster];
        }
        rows = new int[start[clusters]];
        for (int row = clusterOfRow.length - 1; row >= 0; row--) {
            if (matrix.length(row) > 0) {
                rows[--start[clusterOfRow[row]]] = row;
            }
        }
    }

    int clusterOfSlot(int slot) {
        return Address.cluster(addressOfColumn[block.columns().local(block.own().global(slot))]);
    }

    /** This block's part of those clusters, as {@link Cluster#unpack} reads it. */
    int[] pack(int[] clusters) {
        int mostInts = 0;
        for (int cluster : clusters) {
            mostInts += 1 + 2 * (start[cluster + 1] - start[cluster] + fetchRows(cluster));
        }
        int[] parcel = new int[mostInts];
        int end = 0;
        for (int cluster : clusters) {
            parcel[end++] = start[cluster + 1] - start[cluster];
            for (int k = start[cluster]; k < start[cluster + 1]; k++) {
                end = packRow(rows[k], cluster, parcel, end);
            }
        }
        return Arrays.copyOf(parcel, end);
    }

    /** Touches a cluster's rows before any is read, so that their cache misses overlap. Returns their entries. */
    private int fetchRows(int cluster) {
        int entries = 0;
        int sum = 0;
        for (int k = start[cluster]; k < start[cluster + 1]; k++) {
            entries += matrix.length(rows[k]);
        }
        for (int k = start[cluster]; k < start[cluster + 1]; k++) {
            sum += Adjacency.touch(matrix.page(rows[k]), matrix.start(rows[k]), matrix.end(rows[k]));
        }
        fetched = sum;
        return entries;
    }

    /** Whether a neighbour is foreign cannot be predicted, so each one's cluster is stored, and kept by counting. */
    private int packRow(int row, int cluster, int[] parcel, int from) {
        int end = from;
        parcel[end++] = block.rows().global(row);
        parcel[end++] = matrix.length(row);
        int[] page = matrix.page(row);
        for (int at = matrix.start(row), last = matrix.end(row); at < last; at++) {
            long address = addressOfColumn[page[at]];
            int foreign = -(Address.cluster(address) ^ cluster) >>> 31;
            parcel[end] = Address.vertex(address) ^ -foreign;
            parcel[end + 1] = Address.cluster(address);
            end += 1 + foreign;
        }
        return end;
    }
}
