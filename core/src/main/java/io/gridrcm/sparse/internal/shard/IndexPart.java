package io.gridrcm.sparse.internal.shard;

import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.List;

/**
 * A cell's part of a vector of that length with an index at every place, such as an order. It takes half the memory of
 * a {@link VectorPart}, and becomes one when an operation wants its values as doubles.
 */
@SuppressWarnings("ArrayRecordComponent")
public record IndexPart(int length, int[] indices) implements Part {
    /** The only cell's part. It shares the array. */
    public static IndexPart whole(int[] indices) {
        return new IndexPart(indices.length, indices);
    }

    @Override
    public long entries() {
        return indices.length;
    }

    @Override
    public long bytes() {
        return (long) Integer.BYTES * indices.length;
    }

    VectorPart widened(Team team) {
        double[] reals = team.spares().doubles(indices.length);
        for (int k = 0; k < reals.length; k++) {
            reals[k] = indices[k];
        }
        return new VectorPart(length, List.of(Piece.wrap(reals, Bits.allOf(reals.length))));
    }
}
