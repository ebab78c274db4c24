package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Forgets a matrix or a vector. */
public record Free(int id) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        return shard.free(id);
    }
}
