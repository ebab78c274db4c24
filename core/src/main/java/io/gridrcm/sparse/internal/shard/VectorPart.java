package io.gridrcm.sparse.internal.shard;

import io.gridrcm.sparse.internal.piece.Piece;
import java.util.List;

/** A cell's piece of each column of a vector of that length. Its indices are those of the cell's own {@link Share}. */
public record VectorPart(int length, List<Piece> pieces) implements Part {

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
}
