package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;

/**
 * Answers with the place of the first entry that it holds back, and then about that many entries from a place on.
 * Entries at one place stay together.
 */
public record ReadRows(int matrix, long from, int toRow, int entries) implements Operation {
    /** The place after all others. */
    public static final long END = Long.MAX_VALUE;

    /** A row and a column as one number that sorts as they do. */
    public static long place(int row, int column) {
        return (long) row << Integer.SIZE | column;
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Block block = a.block();
        Adjacency lists = block.lists();
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, a.shape().columns());
        Parcel answer = new Parcel().putLong(END);
        long last = -1;
        int sent = 0;
        for (int row = rows.localAtLeast((int) (from >>> Integer.SIZE)), end = rows.localAtLeast(toRow);
                row < end;
                row++) {
            int[] page = lists.page(row);
            int i = rows.global(row);
            for (int at = lists.firstAtLeast(row, i == from >>> Integer.SIZE ? columns.localAtLeast((int) from) : 0);
                    at < lists.end(row);
                    at++) {
                long place = place(i, columns.global(page[at]));
                if (sent++ >= entries && place > last) {
                    return Later.of(holdingBack(place, answer));
                }
                answer.putEntry(i, (int) place, block.field(), block.words(row), at);
                last = place;
            }
        }
        return Later.of(answer.toInts());
    }

    private static int[] holdingBack(long place, Parcel answer) {
        int[] ints = answer.toInts();
        System.arraycopy(new Parcel().putLong(place).toInts(), 0, ints, 0, 2);
        return ints;
    }
}
