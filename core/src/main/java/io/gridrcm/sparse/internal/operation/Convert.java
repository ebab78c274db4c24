package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** The same entries in another field. */
public record Convert(int result, int matrix, Field field) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        Block block = a.block();
        if (field == Field.PATTERN) {
            block = Block.patternOf(block.lists(), block.columns());
        } else if (field != block.field()) {
            block = block.withValues(
                    field, shard.team(), field == Field.REAL ? Double::doubleToRawLongBits : value -> (long) value);
        }
        return shard.put(result, a.shape().with(field), block);
    }
}
