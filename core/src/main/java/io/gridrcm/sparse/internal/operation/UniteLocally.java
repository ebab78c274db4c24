package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.kernel.UnionFind;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** The fused kernel of components, for a cell that holds the whole of a symmetric matrix. */
public record UniteLocally(int result, int matrix) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Block block = shard.matrix(matrix).block();
        double[] lowest = UnionFind.lowestVertices(block.lists(), shard.team());
        return shard.put(result, new VectorPart(lowest.length, List.of(Piece.wrap(lowest, Bits.allOf(lowest.length)))));
    }
}
