package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.MirrorChecksum;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.List;
import java.util.stream.IntStream;

/** Answers with a cell's share of a square matrix's {@link MirrorChecksum}. */
public record CheckSymmetry(int matrix, long key) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, a.shape().columns());
        int[] globalColumn = columns.size() == a.shape().columns()
                ? null
                : IntStream.range(0, columns.size()).map(columns::global).toArray();
        MirrorChecksum.Sums sums = new MirrorChecksum(key).of(a.block(), rows::global, globalColumn, shard.team());
        return Later.of(new Parcel()
                .putLong(sums.values())
                .putLong(sums.negativeZeros())
                .toInts());
    }

    public static MirrorChecksum.Sums total(List<int[]> answers) {
        MirrorChecksum.Sums all = MirrorChecksum.Sums.NONE;
        for (int[] answer : answers) {
            Parcel.Reader cell = new Parcel.Reader(answer);
            all = all.plus(new MirrorChecksum.Sums(cell.nextLong(), cell.nextLong()));
        }
        return all;
    }
}
