package io.gridrcm.formats.internal.format.boeing;

import io.gridrcm.formats.internal.text.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A format such as {@code (16I5)}, {@code (1X,16I2)} or {@code (1P,3(D24.15,1X))}.
 *
 * @param width of a field, with any blanks that an {@code X} puts beside it
 * @param margin how far the fields' ends lie to the right of the multiples of their width
 * @param laterMargin the same after the first line, where Fortran starts again at an inner parenthesis
 * @param decimals how many digits of a number without a point are its fraction
 * @param scale the power of ten that a number without an exponent was multiplied by
 */
record FortranFormat(int perLine, int width, int margin, int laterMargin, int decimals, int scale) {
    /** For a format that is absent or not understood: blanks alone then separate the numbers. */
    static final FortranFormat FREE = new FortranFormat(1, TextBlock.MAX_LINE_BYTES, 0, 0, 0, 0);

    /** A scale, blanks, a tab to a column, or a mode that moves nothing. */
    private static final Pattern CONTROL =
            Pattern.compile("([-+]?\\d{1,3})P|(\\d{0,2})X|TR(\\d{1,2})|T(\\d{1,2})|S[PS]?|BN|[:,]");

    private static final String CONTROLS = "(?:" + CONTROL.pattern() + "){0,12}+";
    private static final Pattern FIELD = Pattern.compile("\\(+(?<line>" + CONTROLS + ")(?<repeat>\\d{1,4})?"
            + "(?<group>\\((?<before>" + CONTROLS + ")(?<inner>\\d{1,4})?)?"
            + "(?:ES|EN|[IEDFG])(?<width>[1-9]\\d{0,2})(?:\\.(?<decimals>\\d{1,3}))?(?:E\\d)?"
            + "(?<after>" + CONTROLS + ")\\)" + CONTROLS + "\\)*");

    private static final Pattern QUOTED_BLANKS = Pattern.compile("(['\"])( {1,99})\\1|1H ");

    /** Whether a field may end after that many columns of a line. */
    boolean endsField(int columns) {
        return (columns - margin) % width == 0 || (columns - laterMargin) % width == 0;
    }

    /** The parenthesised formats of a header line, in order. */
    static List<FortranFormat> allOf(String line) {
        String text = QUOTED_BLANKS
                .matcher(line.toUpperCase(Locale.ROOT))
                .replaceAll(
                        blanks -> (blanks.group(2) == null ? 1 : blanks.group(2).length()) + "X")
                .replaceAll("\\s", "");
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
        String line = field.group("line");
        String before = Objects.toString(field.group("before"), "");
        int perLine = number(field.group("repeat"), 1) * number(field.group("inner"), 1);
        int width = number(field.group("width"), 0);
        int decimals = number(field.group("decimals"), 0);
        int scale = scaleOf(line + "," + before);
        if (field.group("group") == null) {
            return new FortranFormat(perLine, width, blanksOf(line), blanksOf(line), decimals, scale);
        }
        if (field.group("inner") != null) {
            return new FortranFormat(
                    perLine, width, blanksOf(line) + blanksOf(before), blanksOf(before), decimals, scale);
        }
        int after = blanksOf(field.group("after"));
        return new FortranFormat(
                perLine, blanksOf(before) + width + after, blanksOf(line) - after, -after, decimals, scale);
    }

    private static int blanksOf(String controls) {
        int blanks = 0;
        for (Matcher control = CONTROL.matcher(controls); control.find(); ) {
            blanks += control.group(2) == null ? number(control.group(3), 0) : number(control.group(2), 1);
            blanks = number(control.group(4), blanks + 1) - 1;
        }
        return blanks;
    }

    private static int scaleOf(String controls) {
        int scale = 0;
        for (Matcher control = CONTROL.matcher(controls); control.find(); ) {
            scale = number(control.group(1), scale);
        }
        return scale;
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }
}
