package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** The vector with {@code x[i] = first + i step}. */
public record Sequence(int result, int length, double first, double step) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        Share own = shard.share(Axis.SELF, length);
        if (step == 0) {
            return shard.putUnfinished(result, new VectorPart(length, List.of(Piece.uniform(own.size(), first))));
        }
        double[] values = shard.team().spares().doubles(own.size());
        shard.team().forSpans(values.length, values.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = first + step * own.global(i);
            }
        });
        return shard.put(result, new VectorPart(length, List.of(Piece.wrap(values, Bits.allOf(values.length)))));
    }
}
