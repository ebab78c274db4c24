package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.kernel.UnionFind;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** The fused kernel of components, for a cell that holds the whole of a symmetric matrix. */
public record UniteLocally(int result, int matrix) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Block block = shard.matrix(matrix).block();
        return shard.put(result, IndexPart.whole(UnionFind.lowestVertices(block.lists(), shard.team())));
    }
}
