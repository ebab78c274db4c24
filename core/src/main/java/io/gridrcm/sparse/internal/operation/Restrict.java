package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/** Keeps a vector's entries where another has one, or where it has none. */
public record Restrict(int result, int vector, int other, boolean complement) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        VectorPart y = shard.vector(other);
        return shard.put(
                result,
                shard.byColumn(
                        x, x.entries(), k -> Elementwise.restrict(x.piece(k), y.piece(k), complement, shard.team())));
    }
}
