package io.gridrcm.formats.internal.format.petsc;

import io.gridrcm.formats.internal.reader.Scalar;

/** The two halves of a value of 8 or 16 bytes, which are either one real number or the parts of a complex one. */
record WideValue(long high, long low) {
    private static final int QUAD_FRACTION_BITS = 48; // in the high half
    private static final int QUAD_BIAS = 16_383;
    private static final int QUAD_NOT_FINITE = 0x7fff;

    /** The value under a type of its width, or its real part. A quad is rounded. */
    double real(Scalar type) {
        return switch (type) {
            case FLOAT32, COMPLEX64 -> Float.intBitsToFloat((int) high);
            case FLOAT64 -> Double.longBitsToDouble(high << Integer.SIZE | (low & 0xffff_ffffL));
            case COMPLEX128 -> Double.longBitsToDouble(high);
            case FLOAT128, COMPLEX256 -> quad();
        };
    }

    /** Under {@code complex64} or {@code complex128}. */
    double imaginary(Scalar type) {
        return new WideValue(low, 0).real(type);
    }

    boolean isZeroQuad() {
        return high << 1 == 0 && low == 0;
    }

    /** Whether a quad that is neither zero nor infinite would become so as a double. */
    boolean exceedsDouble() {
        return !isZeroQuad() && quadExponent() != QUAD_NOT_FINITE && (quad() == 0 || Double.isInfinite(quad()));
    }

    /** Whether a quad has digits that a double lacks. */
    boolean outdoesDouble() {
        double rounded = Math.abs(quad());
        return Double.isFinite(rounded) && (low << 4 != 0 || (rounded > 0 && rounded < Double.MIN_NORMAL));
    }

    private int quadExponent() {
        return (int) (high >>> QUAD_FRACTION_BITS) & QUAD_NOT_FINITE;
    }

    /** Keeps 62 bits of the fraction, with the rest folded into the last, so that the cast rounds to the nearest. */
    private double quad() {
        long fraction = high << 16 >>> 2 | low >>> 50 | (low << 14 == 0 ? 0 : 1);
        double size = quadExponent() == QUAD_NOT_FINITE && fraction != 0
                ? Double.NaN
                : Math.scalb((double) (1L << 62 | fraction), quadExponent() - QUAD_BIAS - 62);
        return high < 0 ? -size : size;
    }
}
