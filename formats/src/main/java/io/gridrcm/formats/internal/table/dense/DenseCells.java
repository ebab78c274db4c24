package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.text.NumberWords;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a table's cell may hold: a number, perhaps with a decimal comma, a complex number, or a truth value. */
final class DenseCells {
    private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-.?]|#?n/?a|<na>|[+-]?nan|null|none");

    /** As NumPy, MATLAB and R print it: {@code (1+2j)} or {@code 1+2i}. */
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?+(?:(.*[\\d.])(?=[+-]))?([+-]?[\\d.][\\d.eE+-]*+)[ij]\\)?");

    private static final int MAX_COMPLEX_CHARS = 80;

    private DenseCells() {}

    /** Whether the field is a value, or stands in for one. */
    static boolean isCell(String field) {
        return isMissing(field)
                || isTruth(field)
                || NumberWords.isNumber(pointed(field))
                || Numerals.isGrouped(field)
                || isComplex(field);
    }

    static boolean isMissing(String field) {
        return MISSING.matcher(field).matches();
    }

    static boolean isTruth(String field) {
        return TRUTH.matcher(field).matches();
    }

    static boolean isComplex(String field) {
        return complex(field) != null;
    }

    /** The field as a real number, or NaN if it is none. */
    static double valueOf(String field) {
        try {
            return NumberWords.real(pointed(field));
        } catch (BadContentException noNumber) {
            return Double.NaN;
        }
    }

    /** Gives the sink the cell's value, unless that is zero. */
    static void put(ValueSink sink, int row, int column, String cell, Numerals numerals) throws BadContentException {
        if (isPlainZero(cell) || cell.equalsIgnoreCase("false")) {
            return;
        }
        Matcher complex = complex(cell);
        if (complex != null) {
            double real = complex.group(1) == null ? 0 : NumberWords.real(complex.group(1));
            double imaginary = NumberWords.real(complex.group(2));
            if (real != 0 || imaginary != 0) {
                sink.complex(row, column, real, imaginary);
            }
        } else if (isMissing(cell)) {
            throw new BadContentException("column " + (column + 1) + " has no value, but "
                    + (cell.isEmpty() ? "is empty" : Printable.quote(cell)) + "; write 0 where there is no entry");
        } else if (cell.equalsIgnoreCase("true")) {
            sink.integer(row, column, 1);
        } else if (NumberWords.real(numerals.plain(cell)) != 0) {
            NumberWords.putIntegerOrReal(sink, row, column, numerals.plain(cell));
        }
    }

    /** Nearly every cell is {@code 0}, {@code 0.0} or {@code 0.000e+00}, and needs no parsing. */
    private static boolean isPlainZero(String cell) {
        int end = cell.endsWith("e+00") ? cell.length() - "e+00".length() : cell.length();
        for (int at = 0; at < end; at++) {
            if (cell.charAt(at) != '0' && (at != 1 || cell.charAt(at) != '.')) {
                return false;
            }
        }
        return end > 0;
    }

    private static @Nullable Matcher complex(String cell) {
        if (cell.length() > MAX_COMPLEX_CHARS || (cell.indexOf('i') < 0 && cell.indexOf('j') < 0)) {
            return null;
        }
        Matcher parts = COMPLEX.matcher(cell);
        return parts.matches() ? parts : null;
    }

    private static String pointed(String cell) {
        return cell.replace(',', '.');
    }
}
