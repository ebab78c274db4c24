package io.gridrcm.formats.internal.format.petsc;

import static io.gridrcm.formats.internal.reader.Scalar.COMPLEX128;
import static io.gridrcm.formats.internal.reader.Scalar.COMPLEX64;
import static io.gridrcm.formats.internal.reader.Scalar.FLOAT128;
import static io.gridrcm.formats.internal.reader.Scalar.FLOAT64;

import io.gridrcm.formats.internal.reader.Scalar;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * What a matrix's distinct nonzero values look like, where two types share their width: a usual one, of double
 * precision, and a rare one. Two things give a wrong type away. The low half of a long fraction, taken for an imaginary
 * part, has a wild exponent. And where all low halves are zero, the real type's wider exponent swallows the first bits
 * of a complex number's fraction, which spreads ordinary numbers far apart.
 */
enum LikelyType {
    USUAL,
    /** The rare type is possible, but so are many everyday files of the usual one. */
    RATHER_USUAL,
    EITHER,
    RARE;

    /** For eight bytes: {@code float64}, or else {@code complex64}. All bits make a double, so it is never sure. */
    static LikelyType ofEightBytes(Collection<WideValue> values) {
        List<WideValue> twoParts = withImaginaryPart(values, COMPLEX64);
        if (twoParts.isEmpty()) {
            IntSummaryStatistics exponents = exponents(values, FLOAT64);
            if (spread(exponents) > 32 || reach(exponents) > 64) {
                // The doubles' own extremes, such as the largest, are not those of floats.
                return reach(exponents(values, COMPLEX64)) > 64 ? USUAL : EITHER;
            }
            // A complex64 of 1 is the double 1/128.
            return exponents.getMin() <= -7 && spread(exponents) >= 8 ? RATHER_USUAL : USUAL;
        }
        if (4 * countUneven(twoParts, COMPLEX64, 24) > twoParts.size()) {
            return USUAL;
        }
        boolean varied = twoParts.stream().mapToLong(WideValue::low).distinct().count() >= 4;
        // The low half of an integer of 23 bits is the float 2 or -2, which proves nothing.
        boolean round = twoParts.stream().anyMatch(bits -> (short) bits.low() == 0 && (int) bits.low() << 2 != 0);
        return varied || round ? EITHER : RATHER_USUAL;
    }

    /** For sixteen bytes: {@code complex128}, or else {@code float128}. */
    static LikelyType ofSixteenBytes(Collection<WideValue> values) {
        IntSummaryStatistics exponents = exponents(values, FLOAT128);
        if (reach(exponents) > 256 || values.stream().anyMatch(WideValue::exceedsDouble)) {
            return USUAL;
        }
        List<WideValue> twoParts = withImaginaryPart(values, COMPLEX128);
        if (twoParts.isEmpty()) {
            // Such as 1, 2.5 or 6; a quad of 1 is the double 1.9375.
            boolean plain = values.stream().allMatch(bits -> bits.high() << 14 == 0);
            boolean fullLength = values.stream().anyMatch(bits -> (bits.high() & 0xff) != 0);
            if (plain || fullLength || spread(exponents) > 48) {
                return USUAL;
            }
            return spread(exponents) > 24 ? RATHER_USUAL : EITHER;
        }
        if (4 * countUneven(twoParts, COMPLEX128, 128) <= twoParts.size()) {
            return USUAL;
        }
        // Tiny imaginary parts have their uses, as in complex-step derivatives. Vast ones have none.
        long vast = twoParts.stream()
                .mapToDouble(bits -> Math.abs(bits.imaginary(COMPLEX128)))
                .filter(size -> size > 0x1p200 && Double.isFinite(size))
                .count();
        return vast >= 3 && 8 * vast >= twoParts.size() ? RARE : EITHER;
    }

    private static List<WideValue> withImaginaryPart(Collection<WideValue> values, Scalar type) {
        return values.stream().filter(bits -> bits.imaginary(type) != 0).toList();
    }

    /** How many values have parts whose exponents differ by more than that. A real part of zero counts as 1. */
    private static long countUneven(List<WideValue> values, Scalar type, int limit) {
        return values.stream()
                .filter(bits -> {
                    int real = bits.real(type) == 0 ? 0 : Math.getExponent(bits.real(type));
                    return Math.abs(real - Math.getExponent(bits.imaginary(type))) > limit;
                })
                .count();
    }

    /** The binary exponents of the finite real parts that are not zero. */
    private static IntSummaryStatistics exponents(Collection<WideValue> values, Scalar type) {
        return values.stream()
                .mapToDouble(bits -> bits.real(type))
                .filter(real -> real != 0 && Double.isFinite(real))
                .mapToInt(Math::getExponent)
                .summaryStatistics();
    }

    private static int spread(IntSummaryStatistics exponents) {
        return exponents.getCount() == 0 ? 0 : exponents.getMax() - exponents.getMin();
    }

    private static int reach(IntSummaryStatistics exponents) {
        return exponents.getCount() == 0 ? 0 : Math.max(exponents.getMax(), -exponents.getMin());
    }
}
