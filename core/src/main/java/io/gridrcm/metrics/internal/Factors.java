package io.gridrcm.metrics.internal;

import io.gridrcm.metrics.Cholesky;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.math.BigInteger;

/** A factor's counts in a parcel. The flops take up to 93 bits. */
public final class Factors {
    private static final int LOW_BITS = Long.SIZE - 1;

    private Factors() {}

    public static Parcel put(Cholesky factor, Parcel parcel) {
        return parcel.putLong(factor.nonzeros())
                .putLong(factor.flops().shiftRight(LOW_BITS).longValue())
                .putLong(factor.flops().longValue() & Long.MAX_VALUE);
    }

    public static Cholesky take(Parcel.Reader parcel) {
        return new Cholesky(
                parcel.nextLong(),
                BigInteger.valueOf(parcel.nextLong()).shiftLeft(LOW_BITS).add(BigInteger.valueOf(parcel.nextLong())));
    }
}
