package io.gridrcm.cli.internal.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for a person. {@code String.format} would load the locale data, which takes longer than a small job. */
final class NumberText {
    private NumberText() {}

    static String count(long number, String noun) {
        return grouped(number) + " " + (number == 1 ? noun : noun.equals("entry") ? "entries" : noun + "s");
    }

    /** For a whole number. */
    static String grouped(Number number) {
        return withCommas(number.toString());
    }

    static String fixed(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A whole number in full, and any other to six digits. */
    static String readable(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 0x1p53;
        return whole
                ? grouped((long) number)
                : Double.toString(
                        BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue());
    }

    static String withCommas(String number) {
        StringBuilder digits = new StringBuilder(number);
        int point = number.indexOf('.');
        for (int i = (point < 0 ? number.length() : point) - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }
}
