package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Keeps a vector's entries whose values pass a test. */
public record Select(int result, int vector, Operator test, double scalar) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        return shard.put(result, shard.byColumn(x, x.entries(), k -> Elementwise.select(x.piece(k), test, scalar)));
    }
}
