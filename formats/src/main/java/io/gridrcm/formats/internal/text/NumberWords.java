package io.gridrcm.formats.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of numbers as C and Fortran print them. */
public final class NumberWords {
    /** Fortran writes D for E, and leaves the letter out before three digits. */
    private static final Pattern DECIMAL =
            Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:(?:[eEdD]|(?=[+-]))([+-]?\\d++))?");

    private static final Pattern WHOLE = Pattern.compile("([+-]?\\d++)(?:\\.0*+)?");
    private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(?:inity)?");
    private static final Pattern NAN = Pattern.compile("(?i)[+-]?nan(?:\\(.*)?");
    private static final int DIGITS_THAT_FIT_A_LONG = 18;

    private NumberWords() {}

    public static boolean isNumber(String word) {
        return DECIMAL.matcher(word).matches()
                || INFINITY.matcher(word).matches()
                || NAN.matcher(word).matches();
    }

    /** Gives the sink an integer if the word is a whole number, and otherwise a real. */
    public static void putIntegerOrReal(ValueSink sink, int row, int column, String word) throws BadContentException {
        if (word.length() <= DIGITS_THAT_FIT_A_LONG && isDigits(word)) {
            sink.integer(row, column, Long.parseLong(word));
            return;
        }
        Matcher whole =
                word.indexOf('.') >= 0 && !word.endsWith("0") && !word.endsWith(".") ? null : WHOLE.matcher(word);
        if (whole == null || !whole.matches()) {
            sink.real(row, column, real(word));
            return;
        }
        try {
            sink.integer(row, column, Long.parseLong(whole.group(1)));
        } catch (NumberFormatException beyondLong) {
            double value = real(word);
            if (new BigDecimal(value).compareTo(new BigDecimal(word)) != 0) {
                throw bad(word, "fits neither a 64-bit integer nor a double");
            }
            sink.real(row, column, value);
        }
    }

    /** The nearest double. A number that would become zero or infinite is refused. */
    public static double real(String word) throws BadContentException {
        if (!word.isEmpty() && isDigit(word.charAt(word.length() - 1)) && word.indexOf('p') < 0) {
            try {
                double value = NumberInput.parseDouble(word, true);
                if (value != 0 && Double.isFinite(value)) {
                    return value;
                }
            } catch (NumberFormatException notJava) {
                // It may still be Fortran.
            }
        }
        return uncommonReal(word);
    }

    private static double uncommonReal(String word) throws BadContentException {
        Matcher decimal = DECIMAL.matcher(word);
        if (!decimal.matches()) {
            return infinityOrNan(word);
        }
        String digits = decimal.group(1);
        double value = Double.parseDouble(decimal.group(2) == null ? digits : digits + "e" + decimal.group(2));
        if (Double.isInfinite(value) || (value == 0 && digits.chars().anyMatch(c -> c > '0'))) {
            throw bad(word, "is outside the range of a double");
        }
        return value;
    }

    private static double infinityOrNan(String word) throws BadContentException {
        if (INFINITY.matcher(word).matches()) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (NAN.matcher(word).matches()) {
            return Double.NaN;
        }
        throw bad(word, "is not a number");
    }

    private static boolean isDigits(String word) {
        int first = word.startsWith("-") ? 1 : 0;
        int at = first;
        while (at < word.length() && isDigit(word.charAt(at))) {
            at++;
        }
        return at > first && at == word.length();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static BadContentException bad(String word, String fault) {
        return new BadContentException("value " + Printable.quote(word) + " " + fault);
    }
}
