package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.stream.Stream;

/** A vector with no entries. */
public record NewVector(int result, int length, int width) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        int owned = shard.share(Axis.SELF, length).size();
        return shard.put(
                result,
                new VectorPart(
                        length,
                        Stream.generate(() -> Piece.withRoom(owned, 0))
                                .limit(width)
                                .toList()));
    }
}
