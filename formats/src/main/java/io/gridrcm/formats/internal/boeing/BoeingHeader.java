package io.gridrcm.formats.internal.boeing;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.Size;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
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
            "([RCIPQ])([SUHZR])([AE])\\s++(-?\\d++)\\s++(-?\\d++)\\s++(-?\\d++)(?:\\s++(\\d++))?.*",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Whether a line of counts, and then one of a type and sizes, are among the text's first lines. */
    static boolean starts(String text) {
        String previous = "";
        for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
            String line = lines.nextToken().trim();
            if (COUNTS.matcher(previous).matches()) {
                Matcher type = TYPE.matcher(line);
                if (type.matches()) {
                    return true;
                }
            }
            previous = line.isEmpty() ? previous : line;
        }
        return false;
    }

    static BoeingHeader read(Content content, boolean anyShape) throws IOException {
        try (Cards cards = new Cards(content)) {
            String counts = "";
            for (int line = 0; line <= MAX_LINES_BEFORE_TYPE; line++) {
                String text = cards.nextText();
                Matcher type = TYPE.matcher(text);
                if (COUNTS.matcher(counts).matches() && type.matches()) {
                    return read(cards, counts, type, anyShape);
                }
                counts = text;
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
        throw new BadInputException(
                content.name(), "no Harwell-Boeing header: line 2 must hold line counts, and line 3 a type and sizes");
    }

    private static BoeingHeader read(Cards cards, String counts, Matcher type, boolean anyShape) throws IOException {
        boolean elemental = type.group(3).equalsIgnoreCase("E");
        if (elemental && type.group(2).equalsIgnoreCase("R")) {
            throw cards.fault("the elements are not square");
        }
        long rows = size(cards, type.group(4));
        long groups = size(cards, type.group(5));
        long indices = size(cards, type.group(6));
        long elementValues = elemental && type.group(7) != null ? size(cards, type.group(7)) : 0;
        Storage storage = new Storage(fieldOf(type.group(1)), symmetryOf(type.group(2)));
        Size size;
        try {
            size = Size.of(rows, elemental ? rows : groups, anyShape && storage.symmetry() == Symmetry.GENERAL);
        } catch (BadContentException e) {
            throw cards.fault(String.valueOf(e.getMessage()));
        }
        List<FortranFormat> formats = FortranFormat.allOf(cards.nextText());
        if (formats.size() < 2) {
            throw cards.fault("the header lacks the formats of the pointers and the indices, such as (16I5)");
        }
        if (formats.size() == 2) {
            formats.add(FortranFormat.FREE);
        }
        long lines = cards.lineNumber();
        String fifth = cards.nextText();
        if (!fifth.isEmpty() && Character.isLetter(fifth.charAt(0))) {
            lines = cards.lineNumber();
        }
        boolean rightHandSides =
                counts.matches("(\\d++\\s++){4}0*+[1-9].*") || fifth.matches("(?i)[FM][A-Z ]*+0*+[1-9].*");
        return new BoeingHeader(
                storage, elemental, size.rows(), groups, indices, elementValues, formats, rightHandSides, lines);
    }

    private static long size(Cards cards, String digits) {
        double size = Double.parseDouble(digits);
        if (size < 0 || size > 1e18) {
            throw cards.fault("size " + Printable.quote(digits) + (size < 0 ? " is negative" : " is too large"));
        }
        return Long.parseLong(digits);
    }

    /** A type that starts with Q keeps its values in another file. */
    private static Field fieldOf(String letter) {
        return switch (letter.toUpperCase(Locale.ROOT)) {
            case "R" -> Field.REAL;
            case "C" -> Field.COMPLEX;
            case "I" -> Field.INTEGER;
            default -> Field.PATTERN;
        };
    }

    private static Symmetry symmetryOf(String letter) {
        return switch (letter.toUpperCase(Locale.ROOT)) {
            case "S" -> Symmetry.SYMMETRIC;
            case "H" -> Symmetry.HERMITIAN;
            case "Z" -> Symmetry.SKEW_SYMMETRIC;
            default -> Symmetry.GENERAL;
        };
    }
}
