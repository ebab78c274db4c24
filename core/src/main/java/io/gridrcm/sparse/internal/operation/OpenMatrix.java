package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.OpenBlock;
import io.gridrcm.sparse.internal.shard.Shard;

/** Begins a matrix whose entries are fed to the cells. */
public record OpenMatrix(int result, Shape shape, long expectedEntries, Duplicates duplicates, BlockBuilder.Form form)
        implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        return shard.open(result, new OpenBlock(shard, this));
    }
}
