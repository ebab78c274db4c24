package io.gridrcm.formats.internal.format.boeing;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The four or five lines before the data: a title, the line counts, the type and sizes, the formats, and perhaps the
 * kind of right-hand side. The line counts are often wrong, so nothing depends on them.
 *
 * @param groups how many columns, or elements, the pointers divide the indices into
 * @param elementValues how many values an elemental file declares, or 0
 * @param formats of the pointers, the indices and the values
 */
record BoeingHeader(
        Storage storage,
        boolean elemental,
        int rows,
        long groups,
        long indices,
        long elementValues,
        List<FortranFormat> formats,
        boolean rightHandSides,
        long lines) {
    private static final int MAX_LINES_BEFORE_TYPE = 8;
    private static final Pattern COUNTS = Pattern.compile("\\d++(\\s++\\d++){2,4}");
    private static final Pattern TYPE = Pattern.compile(
            "([RCIPQ][SUHZR][AE])\\s++(-?\\d++)\\s++(-?\\d++)\\s++(-?\\d++)(?:\\s++(\\d++))?.*",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** P is a pattern, and so is Q, which keeps its values in another file. */
    private static final Map<Character, Field> FIELDS = Map.of('R', Field.REAL, 'C', Field.COMPLEX, 'I', Field.INTEGER);

    private static final Map<Character, Symmetry> SYMMETRIES =
            Map.of('S', Symmetry.SYMMETRIC, 'H', Symmetry.HERMITIAN, 'Z', Symmetry.SKEW_SYMMETRIC);

    /** Whether a line of counts, and then one of a type and sizes, are among the text's first lines. */
    static boolean starts(String text) {
        String previous = "";
        for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
            String line = lines.nextToken().trim();
            if (COUNTS.matcher(previous).matches() && TYPE.matcher(line).matches()) {
                return true;
            }
            previous = line.isEmpty() ? previous : line;
        }
        return false;
    }

    static BoeingHeader read(Content content, boolean anyShape) throws IOException {
        try (LineCursor lines = new LineCursor(content, LineCursor.GLANCE_BYTES)) {
            try {
                String counts = "";
                for (int line = 0; line <= MAX_LINES_BEFORE_TYPE; line++) {
                    String text = nextText(lines);
                    Matcher type = TYPE.matcher(text);
                    if (COUNTS.matcher(counts).matches() && type.matches()) {
                        return read(lines, counts, type, anyShape);
                    }
                    counts = text;
                }
            } catch (BadContentException e) {
                throw lines.refusal(e);
            }
        }
        throw new BadInputException(
                content.name(), "no Harwell-Boeing header: line 2 must hold line counts, and line 3 a type and sizes");
    }

    private static BoeingHeader read(LineCursor lines, String counts, Matcher type, boolean anyShape)
            throws IOException {
        String letters = type.group(1).toUpperCase(Locale.ROOT);
        boolean elemental = letters.endsWith("E");
        if (letters.endsWith("RE")) {
            throw new BadContentException("the elements are not square");
        }
        long rows = size(type.group(2));
        long groups = size(type.group(3));
        long indices = size(type.group(4));
        long elementValues = elemental && type.group(5) != null ? size(type.group(5)) : 0;
        Storage storage = new Storage(
                FIELDS.getOrDefault(letters.charAt(0), Field.PATTERN),
                SYMMETRIES.getOrDefault(letters.charAt(1), Symmetry.GENERAL));
        Size size = Size.of(rows, elemental ? rows : groups, anyShape && storage.symmetry() == Symmetry.GENERAL);
        List<FortranFormat> formats = FortranFormat.allOf(nextText(lines));
        if (formats.size() < 2) {
            throw new BadContentException(
                    "the header lacks the formats of the pointers and the indices, such as (16I5)");
        }
        if (formats.size() == 2) {
            formats.add(FortranFormat.FREE);
        }
        long formatLine = lines.number();
        String fifth = nextText(lines);
        long last = !fifth.isEmpty() && Character.isLetter(fifth.charAt(0)) ? lines.number() : formatLine;
        boolean rightHandSides =
                counts.matches("(\\d++\\s++){4}0*+[1-9].*") || fifth.matches("(?i)[FM][A-Z ]*+0*+[1-9].*");
        return new BoeingHeader(
                storage, elemental, size.rows(), groups, indices, elementValues, formats, rightHandSides, last);
    }

    /** The next line that is not blank, without the blanks around it; empty at the end of the file. */
    private static String nextText(LineCursor lines) throws IOException {
        String text = "";
        while (text.isEmpty() && lines.next()) {
            text = StandardCharsets.ISO_8859_1
                    .decode(lines.text().line())
                    .toString()
                    .trim();
        }
        return text;
    }

    private static long size(String digits) throws BadContentException {
        double size = Double.parseDouble(digits);
        if (size < 0 || size > 1e18) {
            throw new BadContentException(
                    "size " + Printable.quote(digits) + (size < 0 ? " is negative" : " is too large"));
        }
        return Long.parseLong(digits);
    }
}
