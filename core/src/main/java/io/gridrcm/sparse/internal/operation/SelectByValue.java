package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Rowwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** Keeps a matrix's entries whose values pass a test. */
public record SelectByValue(int result, int matrix, Operator test, double scalar) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Block block = a.block();
        return shard.put(
                result,
                a.shape(),
                Rowwise.select(
                        block,
                        shard.team(),
                        (row, column, at) -> test.apply(block.real(block.words(row), at), scalar) != 0));
    }
}
