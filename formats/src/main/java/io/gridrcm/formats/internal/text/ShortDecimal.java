package io.gridrcm.formats.internal.text;

import java.util.stream.DoubleStream;

/**
 * Reads a decimal whose digits and power of ten are both exact doubles, so that one operation rounds it correctly
 * (Clinger, "How to read floating point numbers accurately", 1990). It serves one thread.
 */
public final class ShortDecimal {
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
    private static final long MOST_EXACT = 1L << 53;
    private static final int DIGITS_THAT_FIT_A_LONG = 18;

    private int at;
    private int digits;

    /** Where the last number read ends. */
    public int end() {
        return at;
    }

    /** The number that starts there, or NaN if it is not of this kind. A byte that is no part of it must follow. */
    public double read(byte[] bytes, int from) {
        at = from;
        boolean negative = passSign(bytes);
        digits = 0;
        long significand = append(bytes, 0);
        int whole = digits;
        if (bytes[at] == '.') {
            at++;
            significand = append(bytes, significand);
        }
        if (digits == 0 || digits > DIGITS_THAT_FIT_A_LONG || significand > MOST_EXACT) {
            return Double.NaN;
        }
        long power = whole - digits + exponent(bytes);
        if (Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        double exact = (double) significand;
        double size = power < 0 ? exact / POWERS[(int) -power] : exact * POWERS[(int) power];
        return negative ? -size : size;
    }

    /** One that is cut off or long is out of every range. */
    private long exponent(byte[] bytes) {
        if (bytes[at] != 'e' && bytes[at] != 'E') {
            return 0;
        }
        at++;
        boolean negative = passSign(bytes);
        digits = 0;
        long exponent = append(bytes, 0);
        if (digits == 0 || digits > 3) {
            return Integer.MAX_VALUE;
        }
        return negative ? -exponent : exponent;
    }

    private boolean passSign(byte[] bytes) {
        byte sign = bytes[at];
        if (sign == '-' || sign == '+') {
            at++;
        }
        return sign == '-';
    }

    private long append(byte[] bytes, long before) {
        long number = before;
        int next = at;
        for (; bytes[next] >= '0' && bytes[next] <= '9'; next++) {
            number = 10 * number + (bytes[next] - '0');
        }
        digits += next - at;
        at = next;
        return number;
    }
}
