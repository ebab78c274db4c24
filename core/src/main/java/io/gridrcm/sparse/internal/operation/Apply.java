package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Applies an operator and a scalar to each entry of a vector. */
public record Apply(int result, int vector, Operator operator, double scalar) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        return shard.put(
                result,
                shard.byColumn(x, x.entries(), k -> Elementwise.apply(x.piece(k), operator, scalar, shard.team())));
    }
}
