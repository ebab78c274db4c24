package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.sparse.internal.shard.Share;

/**
 * A labelled level, as one cell needs it.
 *
 * @param frontier its part in the cell's grid row, from block row to label, in order of label
 * @param size of the whole level
 */
record Level(Pairs frontier, int size) {
    /** A level travels as its size and then (vertex, label) pairs. A parcel with no pairs may give the size as 0. */
    static final int HEADER = 1;

    static Level join(int[][] parcels, Share rows) {
        int[] whole = joinParcels(parcels);
        return new Level(CellGraph.localised(whole, HEADER, rows), whole[0]);
    }

    static int[] joinParcels(int[][] parcels) {
        if (parcels.length == 1) {
            return parcels[0];
        }
        int length = HEADER;
        for (int[] parcel : parcels) {
            length = Math.addExact(length, parcel.length - HEADER);
        }
        int[] whole = new int[length];
        int filled = HEADER;
        for (int[] parcel : parcels) {
            whole[0] = Math.max(whole[0], parcel[0]);
            System.arraycopy(parcel, HEADER, whole, filled, parcel.length - HEADER);
            filled += parcel.length - HEADER;
        }
        return whole;
    }
}
