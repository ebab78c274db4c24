package io.gridrcm.formats.internal.write.print;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Prints the shortest decimal that reads back as a double, and of several the nearest, in the form of
 * {@link Double#toString}. A value that an int holds has no point, and the others may be inf or nan.
 *
 * <p>As in Giulietti's Schubfach method, the reals that round to the double are scaled by a power of ten until they
 * span between 1 and 10. If a multiple of ten lies among them, it is the shortest; otherwise the nearest integer is.
 * From about 1e-11 to 1e15 that scaling is exact in 128 bits, and allocates nothing. Jackson prints the rest.
 */
final class DoublePrinter {
    static final int MAX_BYTES = 25;

    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final double LOG10_OF_THREE_QUARTERS = Math.log10(0.75);

    /** All that a long holds. */
    private static final long[] POWERS_OF_5 = new long[28];

    /** The exponents that are printed without an E. */
    private static final int LEAST_PLAIN = -3;

    private static final int GREATEST_PLAIN = 6;

    static {
        Arrays.setAll(POWERS_OF_5, k -> k == 0 ? 1 : 5 * POWERS_OF_5[k - 1]);
    }

    private DoublePrinter() {}

    /** Returns where the number ends. */
    static int put(byte[] buffer, int from, double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (bits == Double.doubleToRawLongBits((int) value)) {
            return NumberOutput.outputInt((int) value, buffer, from);
        }
        // The value's size is significand / 2^halvings. Below a power of two, the doubles lie twice as close.
        long significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        int halvings = FRACTION_BITS - Math.getExponent(value);
        boolean lopsided = significand == HIDDEN_BIT;
        int scale = 1 + (int) (halvings * LOG10_OF_2 - (lopsided ? LOG10_OF_THREE_QUARTERS : 0));
        if (halvings < 2 || scale >= POWERS_OF_5.length) {
            return putRare(buffer, from, value);
        }
        buffer[from] = '-';
        long digits = shortest(significand, lopsided, POWERS_OF_5[scale], halvings - scale);
        return putScaled(buffer, from + (int) (bits >>> (Long.SIZE - 1)), digits, scale);
    }

    /** The digits for {@code significand * factor / 2^shift}. The midpoints to its neighbours are never integers. */
    private static long shortest(long significand, boolean lopsided, long factor, int shift) {
        long below = scaled(4 * significand - (lopsided ? 1 : 2), factor, shift) >> 2;
        long tens = (scaled(4 * significand + 2, factor, shift) >> 2) / 10 * 10;
        long twice = scaled(2 * significand, factor, shift);
        boolean tie = Long.numberOfTrailingZeros(significand) + 1 == shift;
        long nearest = ((twice + 1) >> 1) & (tie ? ~1L : ~0L);
        return tens > below ? tens : Math.max(nearest, below + 1);
    }

    /** {@code floor(a * b / 2^shift)}, for a shift from 1 to 63. */
    private static long scaled(long a, long b, int shift) {
        return (Math.multiplyHigh(a, b) << (Long.SIZE - shift)) | ((a * b) >>> shift);
    }

    private static int putRare(byte[] buffer, int from, double value) {
        String infinity = value > 0 ? "inf" : "-inf";
        String other = Double.isNaN(value) ? "nan" : infinity;
        byte[] text = (Double.isFinite(value) ? NumberOutput.toString(value, true) : other)
                .getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(text, 0, buffer, from, text.length);
        return from + text.length;
    }

    /** Prints {@code digits / 10^scale}. The digits go one place to the right, which leaves room for the point. */
    private static int putScaled(byte[] buffer, int from, long digits, int scale) {
        int end = NumberOutput.outputLong(digits, buffer, from + 1);
        int exponent = end - from - 2 - scale;
        while (end > from + 3 && buffer[end - 1] == '0') {
            end--;
        }
        if (exponent < LEAST_PLAIN || exponent > GREATEST_PLAIN) {
            putPoint(buffer, from, 1);
            buffer[end] = 'E';
            return NumberOutput.outputInt(exponent, buffer, end + 1);
        }
        end -= buffer[end - 1] == '0' ? 1 : 0; // only the form with an E needs a second digit
        if (exponent >= 0) {
            putPoint(buffer, from, exponent + 1);
            return end;
        }
        System.arraycopy(buffer, from + 1, buffer, from + 1 - exponent, end - from - 1);
        Arrays.fill(buffer, from, from + 1 - exponent, (byte) '0');
        buffer[from + 1] = '.';
        return end - exponent;
    }

    private static void putPoint(byte[] buffer, int from, int digitsBefore) {
        for (int at = from; at < from + digitsBefore; at++) {
            buffer[at] = buffer[at + 1];
        }
        buffer[from + digitsBefore] = '.';
    }
}
