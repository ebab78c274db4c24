package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's numbers, which may have a decimal comma and grouped thousands. Only the likes of {@code 1,250} have
 * two readings. The user settles those, or else the table's other numbers do. Failing both, a point is decimal unless
 * the table looks like a spreadsheet's with decimal commas, and the rest is refused.
 */
public final class Numerals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "([+-]?[1-9]\\d{0,2}([.,'\u2019 \u00a0\u202f])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)([.,])(\\d++))?");
    /** In place of the marks: none shows, and a point is taken for decimal. */
    private static final String BY_CUSTOM = "custom";

    private final Table table;
    private final Function<Row, List<String>> valuesOf;
    /** The marks that the table is known to use for decimals. */
    private volatile @Nullable String decimalMarks;
    /** Set once that is known, to spare the other numbers a closer look. */
    private volatile boolean pointIsDecimal;

    /** Takes the decimal mark that the user has given, and the fields of a row that are numbers of this kind. */
    public Numerals(Table table, @Nullable Character given, Function<Row, List<String>> valuesOf) {
        this.table = table;
        this.valuesOf = valuesOf;
        this.decimalMarks = given == null ? null : given.toString();
    }

    /** Whether the field is a number in digits, with at most a decimal mark. */
    public static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }

    public static boolean isGrouped(String field) {
        return GROUPED.matcher(field).matches();
    }

    /** The number as C would print it. Any other field comes back as it is. */
    public String plain(String field) throws BadContentException {
        if (isPlain(field)) {
            return field;
        }
        Matcher grouped = GROUPED.matcher(field);
        if (!grouped.matches() || (TWO_READINGS.matcher(field).matches() && isDecimal(field))) {
            return isNumber(field) ? field.replace(',', '.') : field;
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(4) == null ? "" : "." + grouped.group(4));
    }

    private boolean isPlain(String field) {
        int point = field.length() - 4;
        if (point > 0 && field.charAt(point) == '.' && (field.indexOf('.') < point || !pointIsDecimal)) {
            return false;
        }
        for (int at = 0; at < field.length(); at++) {
            char c = field.charAt(at);
            if (c == ',' || c == '\'' || c == ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }

    private boolean isDecimal(String field) throws BadContentException {
        char mark = field.charAt(field.length() - 4);
        String known = decimalMarks();
        pointIsDecimal = known.equals(".") || known.equals(BY_CUSTOM);
        if (known.equals(".") || known.equals(",") || (mark == '.' && pointIsDecimal)) {
            return (mark == '.') == pointIsDecimal;
        }
        throw new BadContentException("in " + Printable.quote(field) + ", the " + (mark == ',' ? "comma" : "point")
                + " may separate thousands or decimals; give --decimal point or --decimal comma");
    }

    private String decimalMarks() {
        String marks = decimalMarks;
        if (marks == null) {
            List<String> values;
            try {
                values = table.longer().rows().list().stream()
                        .flatMap(row -> valuesOf.apply(row).stream())
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            marks = values.stream().map(Numerals::decimalMarkOf).distinct().reduce("", String::concat);
            marks = marks.isEmpty() && !pointMayGroup(values) ? BY_CUSTOM : marks;
            decimalMarks = marks;
        }
        return marks;
    }

    /** It may where a spreadsheet avoids commas. Between tabs, programs print no 1.250 beside a bare 950. */
    private boolean pointMayGroup(List<String> values) {
        return table.separator() == ';'
                || (table.separator() == '\t'
                        && values.stream().anyMatch(value -> value.matches("[1-9]\\d*+"))
                        && values.stream().anyMatch(value -> value.matches("[1-9]\\d*+\\.\\d\\d0")));
    }

    /** The mark that the field shows to be the decimal one, or nothing. */
    private static String decimalMarkOf(String field) {
        Matcher grouped = GROUPED.matcher(field);
        if (!grouped.matches()) {
            return isNumber(field) ? field.replaceAll("[^.,]++", "") : "";
        }
        if (grouped.group(3) != null) {
            return grouped.group(3);
        }
        boolean telling =
                ".,".contains(grouped.group(2)) && !TWO_READINGS.matcher(field).matches();
        return telling ? ".,".replace(grouped.group(2), "") : "";
    }
}
