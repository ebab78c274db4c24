package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.internal.piece.Lookup;
import org.jspecify.annotations.Nullable;

/** The places of a product that its mask allows. */
public final class Allowed implements AutoCloseable {
    public static final Allowed ALL = new Allowed(null, true);

    private final @Nullable Lookup mask;
    private final long @Nullable [] bits;
    private final long flip;

    public Allowed(@Nullable Lookup mask, boolean complement) {
        this.mask = mask;
        bits = mask == null ? null : mask.present();
        flip = complement ? -1L : 0;
    }

    boolean has(int index) {
        return (word(index >>> 6) & (1L << index)) != 0;
    }

    /** A bit for each of 64 places. Those past the end hold anything. */
    long word(int number) {
        return bits == null ? -1L : bits[number] ^ flip;
    }

    @Override
    public void close() {
        if (mask != null) {
            mask.close();
        }
    }
}
