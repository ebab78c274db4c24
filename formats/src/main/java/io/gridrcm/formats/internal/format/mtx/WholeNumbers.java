package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.TextBlock;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads sizes and indices, which a program that keeps them among its values prints as reals. */
final class WholeNumbers {
    private WholeNumbers() {}

    /** The word under the cursor: {@code 7}, {@code 7.0} or {@code 7.000e+00}. An error calls it {@code what}. */
    static long read(TextBlock text, String what) throws BadContentException {
        long plain = text.natural();
        return plain >= 0 ? plain : Reals.read(text, what);
    }

    /** A class of its own, so that a file of plain numbers never compiles the pattern. */
    private static final class Reals {
        private static final Pattern REAL = Pattern.compile("[+-]?\\d{1,40}(\\.\\d{0,40})?([eEdD][+-]?\\d{1,3})?");

        static long read(TextBlock text, String what) throws BadContentException {
            String word = text.word();
            if (!REAL.matcher(word).matches()) {
                return text.integer(what);
            }
            BigDecimal number = new BigDecimal(word.replace('d', 'e').replace('D', 'e'));
            long whole;
            try {
                whole = number.longValueExact();
            } catch (ArithmeticException fractionOrOverflow) {
                return text.integer(what);
            }
            // R prints 1e+05 because that is shorter. A longer form that lacks digits comes from a fixed precision.
            if (number.scale() < 0 && word.length() >= Long.toString(whole).length()) {
                throw new BadContentException(
                        what + " " + Printable.quote(word) + " lacks its last digits, so it may have been rounded");
            }
            return whole;
        }
    }
}
