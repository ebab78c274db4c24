package io.gridrcm.formats.internal.boeing;

import io.gridrcm.formats.internal.text.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A format such as {@code (16I5)} or {@code (1P,3D24.15)}.
 *
 * @param width of a field, with any blanks that an {@code X} puts before it
 * @param decimals how many digits of a number without a point are its fraction
 * @param scale the power of ten that a number without an exponent was multiplied by
 */
record FortranFormat(int perLine, int width, int decimals, int scale) {
    /** For a format that is absent or not understood: blanks alone then separate the numbers. */
    static final FortranFormat FREE = new FortranFormat(1, TextBlock.MAX_LINE_BYTES, 0, 0);

    private static final Pattern FIELD =
            Pattern.compile("\\((?:([-+]?\\d{1,3})P,?)?(\\d{1,4})?\\(?(?:([-+]?\\d{1,3})P,?)?(?:(\\d{1,2})X,?)?"
                    + "(?:ES|EN|[IEDFG])([1-9]\\d{0,2})(?:\\.(\\d{1,3}))?(?:E\\d)?\\)+");

    /** The parenthesised formats of a header line, in order. */
    static List<FortranFormat> allOf(String line) {
        String text = line.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        List<FortranFormat> formats = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '(' && depth++ == 0) {
                start = at;
            } else if (text.charAt(at) == ')' && --depth == 0) {
                formats.add(of(text.substring(start, at + 1)));
            }
        }
        return formats;
    }

    private static FortranFormat of(String text) {
        Matcher field = FIELD.matcher(text);
        if (!field.matches()) {
            return FREE;
        }
        return new FortranFormat(
                number(field.group(2), 1),
                number(field.group(4), 0) + number(field.group(5), 0),
                number(field.group(6), 0),
                number(field.group(3), number(field.group(1), 0)));
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }
}
