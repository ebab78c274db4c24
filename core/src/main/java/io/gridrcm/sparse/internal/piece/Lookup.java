package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Team;
import org.jspecify.annotations.Nullable;

/** A piece's entries by index. A listed piece borrows scratch space for it, until this is closed. */
public final class Lookup implements AutoCloseable {
    private final @Nullable Accumulator scratch;
    private final double[] values;
    private final long[] present;

    public Lookup(Piece piece, Team team) {
        if (piece.isDense()) {
            scratch = null;
            values = piece.values();
            present = piece.present();
        } else {
            scratch = Accumulator.borrow(team, piece.length());
            scratch.accumulate(piece, Operator.SECOND);
            values = scratch.values();
            present = scratch.present();
        }
    }

    public boolean has(int index) {
        return Bits.get(present, index);
    }

    /** A bit for each index, to be read only. */
    public long[] present() {
        return present;
    }

    public double get(int index) {
        return values[index];
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }
}
