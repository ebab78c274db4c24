package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.kernel.Relabelling;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;

/** Swaps rows and columns. */
public record Transpose(int result, int matrix) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Shape shape = a.shape().transposed();
        if (shard.isAlone()) {
            return shard.put(result, shape, Relabelling.transpose(a.block(), shard.team()));
        }
        return new Shuffle(
                        shard,
                        a.block(),
                        shard.share(Axis.ROW, a.shape().rows())::global,
                        shard.share(Axis.COLUMN, a.shape().columns())::global,
                        true)
                .into(shape, Duplicates.KEEP)
                .then(block -> shard.put(result, shape, block));
    }
}
