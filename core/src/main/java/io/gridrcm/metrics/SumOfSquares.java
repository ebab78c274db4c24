package io.gridrcm.metrics;

import java.math.BigInteger;

/** An exact sum of squares. One over the columns of a dense factor passes 64 bits at three million rows. */
final class SumOfSquares {
    private long low; // below 2^63
    private long carries;

    void add(int value) {
        low += (long) value * value;
        carries += low >>> 63;
        low &= Long.MAX_VALUE;
    }

    BigInteger total() {
        return BigInteger.valueOf(carries).shiftLeft(63).add(BigInteger.valueOf(low));
    }
}
