package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Merging;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** Combines two matrices entry by entry. */
public record Merge(int result, int matrix, Operator operator, int other, Overlap overlap) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Block merged = Merging.of(a.block(), operator, shard.matrix(other).block(), overlap, shard.team());
        return shard.put(result, a.shape().with(merged.field()), merged);
    }
}
