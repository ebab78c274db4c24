package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.paths.DeltaStepping;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** The fused kernel of shortest paths, for a cell that holds the whole matrix. */
public record RelaxLocally(int result, int matrix, int source) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        double[] distances = DeltaStepping.distances(shard.matrix(matrix).block(), source, shard.team());
        Piece piece = Piece.wrap(distances, Bits.allOf(distances.length));
        return shard.put(result, new VectorPart(distances.length, List.of(piece)));
    }
}
