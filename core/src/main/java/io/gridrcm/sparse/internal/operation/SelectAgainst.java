package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Keeps a vector's entries that pass a test against another's. */
public record SelectAgainst(int result, int vector, Operator test, int other) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        VectorPart y = shard.vector(other);
        return shard.put(
                result,
                shard.byColumn(x, x.entries(), k -> Elementwise.select(x.piece(k), test, y.piece(k), shard.team())));
    }
}
