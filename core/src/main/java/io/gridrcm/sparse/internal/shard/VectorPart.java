package io.gridrcm.sparse.internal.shard;

import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import java.util.List;

/** A cell's piece of each column of a vector of that length. Its indices are those of the cell's own {@link Share}. */
public record VectorPart(int length, List<Piece> pieces) implements Part {
    /** The only cell's part of a vector with every entry. */
    public static VectorPart whole(int[] values) {
        return dense(values.length, values);
    }

    /** A cell's part of a vector of that length with every entry. */
    public static VectorPart dense(int length, int[] values) {
        double[] reals = new double[values.length];
        for (int k = 0; k < reals.length; k++) {
            reals[k] = values[k];
        }
        return new VectorPart(length, List.of(Piece.wrap(reals, Bits.allOf(reals.length))));
    }

    public int width() {
        return pieces.size();
    }

    /** A single column serves for all. */
    public Piece piece(int column) {
        return pieces.get(pieces.size() == 1 ? 0 : column);
    }

    @Override
    public long entries() {
        long entries = 0;
        for (Piece piece : pieces) {
            entries += piece.size();
        }
        return entries;
    }

    @Override
    public long bytes() {
        return pieces.stream().mapToLong(Piece::bytes).sum();
    }

    /** The inverse of {@link #whole}. */
    public int[] toInts() {
        Piece piece = piece(0);
        int[] values = new int[length];
        for (int at = piece.first(); at >= 0; at = piece.next(at)) {
            values[piece.index(at)] = (int) piece.value(at);
        }
        return values;
    }
}
