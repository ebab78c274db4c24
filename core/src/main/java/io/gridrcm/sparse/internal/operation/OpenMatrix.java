package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Begins a matrix whose entries are fed to the cells. */
public record OpenMatrix(int result, Shape shape, long expectedEntries) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        shard.open(result, shape, expectedEntries);
        return Shard.done();
    }
}
