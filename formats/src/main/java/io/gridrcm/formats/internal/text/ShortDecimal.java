package io.gridrcm.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads a decimal of up to 18 digits and a small exponent as the nearest double. It serves one thread.
 *
 * <p>If its digits and its power of ten are both exact doubles, one operation rounds it correctly (Clinger, "How to
 * read floating point numbers accurately", 1990). With more digits, that quotient is a few units off at most, and the
 * exact remainder, which is small, says how many.
 */
public final class ShortDecimal {
    private static final int LARGEST_EXACT_POWER = 22;
    private static final int DIGITS_THAT_FIT_A_LONG = 18;
    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final long MOST_EXACT = 2 * HIDDEN_BIT;

    /** More units than the first quotient can be off. */
    private static final int MARGIN = 4;

    private static final double[] POWERS = new double[LARGEST_EXACT_POWER + 1];
    private static final long[] FIVES = new long[LARGEST_EXACT_POWER + 1];

    static {
        for (int k = 0; k < POWERS.length; k++) {
            FIVES[k] = k == 0 ? 1 : 5 * FIVES[k - 1];
            POWERS[k] = k == 0 ? 1 : 10 * POWERS[k - 1];
        }
    }

    private byte[] wrapped = {};
    private ByteBuffer longs = ByteBuffer.wrap(wrapped);
    private int at;

    /** Where the last number read ends. */
    public int end() {
        return at;
    }

    /** The number that starts there, or NaN if it is not of this kind. Eight bytes must follow it. */
    public double read(byte[] bytes, int from) {
        int first = afterSign(bytes, from);
        int next = first;
        long significand = 0;
        for (; isDigit(bytes[next]); next++) {
            significand = 10 * significand + (bytes[next] - '0');
        }
        int digits = next - first;
        int places = 0;
        at = next;
        if (bytes[next] == '.') {
            significand = append(bytes, next + 1, significand);
            places = at - next - 1;
        }
        if (digits + places == 0 || digits > DIGITS_THAT_FIT_A_LONG || significand < 0) {
            return Double.NaN;
        }
        double size = scale(significand, ((bytes[at] | ('a' - 'A')) == 'e' ? exponent(bytes) : 0) - places);
        return size * signOf(bytes[from]);
    }

    /** The same for a whole number, or {@code Long.MIN_VALUE} if none of this kind starts there. */
    public long readWhole(byte[] bytes, int from) {
        int first = afterSign(bytes, from);
        long size = append(bytes, first, 0);
        if (at == first || size < 0) {
            return Long.MIN_VALUE;
        }
        return size * signOf(bytes[from]);
    }

    private static double scale(long significand, long power) {
        if (Math.abs(power) > LARGEST_EXACT_POWER) {
            return Double.NaN;
        }
        if (power >= 0) {
            return significand > MOST_EXACT ? Double.NaN : (double) significand * POWERS[(int) power];
        }
        double quotient = (double) significand / POWERS[(int) -power];
        return significand > MOST_EXACT ? corrected(quotient, significand, (int) -power) : quotient;
    }

    /**
     * In units of the quotient's last place, the number is {@code significand * 2^shift / 5^places}. The products
     * overflow, but their difference does not. An odd divisor leaves no tie.
     */
    private static double corrected(double quotient, long significand, int places) {
        long bits = Double.doubleToRawLongBits(quotient);
        long fraction = bits & (HIDDEN_BIT - 1);
        int shift = FRACTION_BITS - Math.getExponent(quotient) - places;
        if (shift < 0 || fraction < MARGIN || fraction >= HIDDEN_BIT - MARGIN) {
            return Double.NaN;
        }
        long divisor = FIVES[places];
        long remainder = (shift < Long.SIZE ? significand << shift : 0) - (HIDDEN_BIT + fraction) * divisor;
        long size = Math.abs(2 * remainder);
        long units = ((divisor - size) >>> 63) + ((3 * divisor - size) >>> 63);
        return Double.longBitsToDouble(bits + Long.signum(remainder) * units);
    }

    /** One that is cut off or long is out of every range. */
    private long exponent(byte[] bytes) {
        int sign = at + 1;
        int first = afterSign(bytes, sign);
        long exponent = 0;
        int next = first;
        for (; isDigit(bytes[next]); next++) {
            exponent = 10 * exponent + (bytes[next] - '0');
        }
        at = next;
        if (next == first || next - first > 3) {
            return Integer.MAX_VALUE;
        }
        return exponent * signOf(bytes[sign]);
    }

    private static int afterSign(byte[] bytes, int from) {
        return from + isZero((bytes[from] - '+') & ~('-' - '+'));
    }

    /** Signs are too random to branch on. */
    private static int signOf(byte first) {
        return 1 - 2 * isZero(first - '-');
    }

    private static int isZero(int number) {
        return ~(number | -number) >>> 31;
    }

    private static boolean isDigit(byte character) {
        return (char) (character - '0') < 10;
    }

    /** Appends the digits from there on, eight at a time. Once there are too many, the result stays negative. */
    @SuppressWarnings("ReferenceEquality") // it is the buffer that matters, not its bytes
    private long append(byte[] bytes, int from, long before) {
        if (bytes != wrapped) {
            wrapped = bytes;
            longs = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        long number = before;
        int next = from;
        for (int digits = Long.BYTES; digits == Long.BYTES; next += digits) {
            long word = longs.getLong(next);
            digits = Digits.leading(word);
            if (digits > 0) {
                boolean fits = number >= 0 && number < ten(DIGITS_THAT_FIT_A_LONG - digits);
                number = fits ? number * ten(digits) + Digits.decimal(word, digits) : -1;
            }
        }
        at = next;
        return number;
    }

    private static long ten(int power) {
        return FIVES[power] << power;
    }
}
