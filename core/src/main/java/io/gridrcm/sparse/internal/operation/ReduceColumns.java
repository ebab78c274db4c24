package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** Reduces a vector's columns to one. */
public record ReduceColumns(int result, int vector, Operator reduction) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        int owned = x.piece(0).length();
        try (Accumulator sum = Accumulator.borrow(shard.team(), owned)) {
            x.pieces().forEach(piece -> sum.accumulate(piece, reduction));
            return shard.put(result, new VectorPart(x.length(), List.of(sum.toPiece(owned))));
        }
    }
}
