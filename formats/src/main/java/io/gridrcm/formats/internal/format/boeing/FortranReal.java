package io.gridrcm.formats.internal.format.boeing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.NumberWords;

/** Real numbers as Fortran prints them: D or Q for E, no letter before three digits, or a blank for a plus sign. */
final class FortranReal {
    private FortranReal() {}

    static boolean isValid(byte[] bytes, int from, int to) {
        int exponent = mantissaEnd(bytes, from, to);
        if (exponent < 0) { // it may still be an infinity or NaN

            return NumberWords.isNumber(new String(bytes, from, to - from, US_ASCII));
        }
        int firstDigit = exponent < to && isExponentLetter(bytes[exponent]) ? exponent + 1 : exponent;
        firstDigit += firstDigit < to && (isSign(bytes[firstDigit]) || bytes[firstDigit] == ' ') ? 1 : 0;
        return exponent == to || (firstDigit < to && digitsEnd(bytes, firstDigit, to) == to);
    }

    /**
     * The nearest double to a valid number.
     *
     * @param decimals how many digits are the fraction, if there is no point
     * @param scale the power of ten to divide by, if there is no exponent
     */
    static double parse(byte[] bytes, int from, int to, int decimals, int scale) throws BadContentException {
        int end = mantissaEnd(bytes, from, to);
        if (end < 0) {
            return NumberWords.real(new String(bytes, from, to - from, US_ASCII));
        }
        String mantissa = new String(bytes, from, end - from, US_ASCII);
        long exponent = end == to ? -scale : exponent(bytes, end, to);
        return Double.parseDouble(mantissa + "E" + (mantissa.indexOf('.') < 0 ? exponent - decimals : exponent));
    }

    static boolean isExponentLetter(byte b) {
        int letter = b | ('a' - 'A');
        return letter == 'e' || letter == 'd' || letter == 'q';
    }

    static boolean isSign(byte b) {
        return b == '-' || b == '+';
    }

    static int digitsEnd(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    /** Where the sign, the digits and the point end; -1 if there is no digit. */
    private static int mantissaEnd(byte[] bytes, int from, int to) {
        int first = isSign(bytes[from]) ? from + 1 : from;
        int point = digitsEnd(bytes, first, to);
        if (point == to || bytes[point] != '.') {
            return point > first ? point : -1;
        }
        int end = digitsEnd(bytes, point + 1, to);
        return end - first > 1 ? end : -1;
    }

    private static long exponent(byte[] bytes, int from, int to) {
        long size = 0;
        boolean negative = false;
        for (int at = from; at < to; at++) {
            negative |= bytes[at] == '-';
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                size = Math.min(Integer.MAX_VALUE, size * 10 + bytes[at] - '0');
            }
        }
        return negative ? -size : size;
    }
}
