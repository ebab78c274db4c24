package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Combines two vectors where either has an entry. */
public record Union(int result, int vector, Operator operator, int other) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        VectorPart y = shard.vector(other);
        return shard.put(
                result,
                shard.byColumn(
                        x,
                        x.entries() + y.entries(),
                        k -> Elementwise.union(x.piece(k), operator, y.piece(k), shard.team())));
    }
}
