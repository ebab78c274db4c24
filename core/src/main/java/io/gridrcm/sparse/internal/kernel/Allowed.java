package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;

/** The places of a product that its mask allows. */
public final class Allowed implements AutoCloseable {
    public static final Allowed ALL = new Allowed(Piece.uniform(0, 1), false, Team.of(1));

    private final Lookup mask;
    private final long flip;

    public Allowed(Piece mask, boolean complement, Team team) {
        this.mask = new Lookup(mask, team);
        flip = complement ? -1L : 0;
    }

    boolean has(int index) {
        return (word(index >>> 6) & (1L << index)) != 0;
    }

    /** A bitmap that gives {@link #word} under {@link #flip}, at least at the places that y has not marked. */
    long[] bits(Accumulator y) {
        return (mask.asDense().isUniform() ? y.asDense() : mask.asDense()).present();
    }

    long flip() {
        return mask.asDense().isUniform() ? ~flip : flip;
    }

    /** A bit for each of 64 places. Those past the end hold anything. */
    long word(int number) {
        return mask.word(number) ^ flip;
    }

    @Override
    public void close() {
        mask.close();
    }
}
