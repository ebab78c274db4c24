package io.gridrcm.formats.internal.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Prints a double that has at most 15 digits, as most do that were read from text, with no allocation and in the form
 * of {@link Double#toString}. No two decimals of 15 digits round to one double, so one that reads back is the shortest.
 */
final class ShortDecimal {
    static final int MAX_BYTES = 24;

    private static final int DIGITS = 15;
    private static final double LOG10_OF_2 = Math.log10(2);

    /** The powers of ten that a double holds exactly, so that dividing by one rounds as a parser does. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** The exponents that are printed without an E. */
    private static final int LEAST_PLAIN = -3;

    private static final int GREATEST_PLAIN = 6;

    private ShortDecimal() {}

    /** Returns where the number ends, or -1 if it is not short, or is whole, huge or tiny. */
    static int put(byte[] buffer, int from, double value) {
        double size = Math.abs(value);
        int scale = DIGITS - 1 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
        if (scale < 1 || scale >= POWERS.length) {
            return -1;
        }
        scale -= size * POWERS[scale] >= POWERS[DIGITS] ? 1 : 0;
        double digits = Math.rint(size * POWERS[scale]);
        if (digits / POWERS[scale] != size || size == Math.rint(size)) {
            return -1;
        }
        buffer[from] = '-';
        return putScaled(buffer, value < 0 ? from + 1 : from, (long) digits, scale);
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
