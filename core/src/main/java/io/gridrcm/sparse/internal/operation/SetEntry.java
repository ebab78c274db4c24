package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.ArrayList;
import java.util.List;

/** Sets one entry of a vector. */
public record SetEntry(int vector, int index, int column, double value) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        Share own = shard.share(Axis.SELF, x.length());
        if (own.holds(index)) {
            Piece entry = Piece.withRoom(own.size(), 1);
            entry.add(own.local(index), value);
            List<Piece> pieces = new ArrayList<>(x.pieces());
            Piece old = x.piece(column);
            Elementwise either = new Elementwise(Operator.SECOND, Overlap.EITHER);
            pieces.set(
                    column,
                    old.isDense() ? either.into(old, entry, shard.team()) : either.of(old, entry, shard.team()));
            return shard.put(vector, new VectorPart(x.length(), pieces));
        }
        return Shard.done();
    }
}
