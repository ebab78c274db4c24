package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.kernel.TriangleCount;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** The fused kernel of triangles, for a cell that holds the whole of a symmetric pattern without a diagonal. */
public record CountTrianglesLocally(int result, int matrix) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        double[] counts = TriangleCount.byVertex(shard.matrix(matrix).block(), shard.team());
        return shard.put(result, new VectorPart(counts.length, List.of(Piece.wrap(counts, Bits.allOf(counts.length)))));
    }
}
