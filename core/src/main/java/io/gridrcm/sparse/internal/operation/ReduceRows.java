package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Rowwise;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** Reduces each row of a matrix. */
public record ReduceRows(int result, int matrix, Operator reduction) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        VectorPart partial =
                new VectorPart(a.shape().rows(), List.of(Rowwise.reduce(a.block(), reduction, shard.team())));
        return Routing.combine(shard, Axis.ROW, partial, reduction).then(y -> shard.put(result, y));
    }
}
