package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.MirrorChecksum;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.stream.IntStream;

/** Answers with a cell's share of a square matrix's {@link MirrorChecksum}, which {@link Count#total} adds up. */
public record CheckSymmetry(int matrix, long key, boolean zerosAlike) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, a.shape().columns());
        int[] globalColumn = columns.size() == a.shape().columns()
                ? null
                : IntStream.range(0, columns.size()).map(columns::global).toArray();
        long sum = new MirrorChecksum(key, zerosAlike).of(a.block(), rows::global, globalColumn, shard.team());
        return Later.of(new Parcel().putLong(sum).toInts());
    }
}
