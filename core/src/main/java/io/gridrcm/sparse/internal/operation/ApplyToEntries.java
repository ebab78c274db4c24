package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** Applies an operator and a scalar to each entry of a matrix. */
public record ApplyToEntries(int result, int matrix, Operator operator, double scalar) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        return shard.put(
                result,
                a.shape().with(Field.REAL),
                a.block()
                        .withValues(
                                Field.REAL,
                                shard.team(),
                                value -> Double.doubleToRawLongBits(operator.apply(value, scalar))));
    }
}
