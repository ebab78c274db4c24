package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.concurrent.atomic.LongAdder;

/** Answers as {@link Count} does, with the number of a square matrix's entries on the diagonal. */
public record CountDiagonal(int matrix) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Adjacency lists = a.block().lists();
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, a.shape().columns());
        LongAdder count = new LongAdder();
        shard.team().forSpans(lists.lists(), lists.entries(), (from, to) -> {
            int found = 0;
            for (int row = from; row < to; row++) {
                int index = rows.global(row);
                found += columns.holds(index) ? occurrences(lists, row, columns.local(index)) : 0;
            }
            count.add(found);
        });
        return Later.of(new Parcel().putLong(count.sum()).toInts());
    }

    private static int occurrences(Adjacency lists, int row, int column) {
        int at = lists.firstAtLeast(row, column);
        return at < lists.end(row) && lists.page(row)[at] == column ? 1 : 0;
    }
}
