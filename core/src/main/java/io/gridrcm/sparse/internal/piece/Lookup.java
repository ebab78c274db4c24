package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Team;
import org.jspecify.annotations.Nullable;

/** A piece's entries by index. A listed piece borrows scratch space for it, until this is closed. */
public final class Lookup implements AutoCloseable {
    private final @Nullable Accumulator scratch;
    private final Piece dense;

    public Lookup(Piece piece, Team team) {
        if (piece.isDense()) {
            scratch = null;
            dense = piece;
        } else {
            scratch = Accumulator.borrow(team, piece.length());
            scratch.accumulate(piece, Operator.SECOND);
            dense = scratch.asDense();
        }
    }

    public boolean has(int index) {
        return dense.has(index);
    }

    /** A bit for each of 64 places. Those past the end hold anything. */
    public long word(int number) {
        return dense.word(number);
    }

    public Piece asDense() {
        return dense;
    }

    public double get(int index) {
        return dense.value(index);
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }
}
