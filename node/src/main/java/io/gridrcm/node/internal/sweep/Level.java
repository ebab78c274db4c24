package io.gridrcm.node.internal.sweep;

import io.gridrcm.ordering.internal.fused.Pairs;
import java.util.Arrays;

/**
 * A labelled level, as one cell needs it.
 *
 * @param frontier its part in the cell's grid column, from block column to label, in order of label
 * @param size of the whole level
 */
record Level(Pairs frontier, int size) {
    /** A level travels as its size and then the pairs. A parcel with no pairs may give the size as 0. */
    static final int HEADER = 1;

    static Level join(int[][] parcels) {
        int[] whole = joinParcels(parcels);
        return new Level(Pairs.wrap(Arrays.copyOfRange(whole, HEADER, whole.length)), whole[0]);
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
