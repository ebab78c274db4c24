package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The line {@code %%MatrixMarket matrix LAYOUT FIELD SYMMETRY}.
 *
 * @param dense whether the layout is {@code array}, not {@code coordinate}
 * @param diagonal whether an array stores its diagonal, as a skew-symmetric one should not
 * @param assumed whether the file has no such line
 */
record Banner(boolean dense, Field field, Symmetry symmetry, boolean diagonal, boolean assumed) {
    private static final int WORDS = 5;
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final List<String> KEYWORDS = List.of(
            "coordinate",
            "array",
            "pattern",
            "integer",
            "complex",
            "general",
            "symmetric",
            "skew-symmetric",
            "hermitian");

    static Banner assumed(Field field) {
        return new Banner(false, field, Symmetry.GENERAL, true, true);
    }

    Banner withDiagonal() {
        return new Banner(dense, field, symmetry, true, assumed);
    }

    /** Reads the comment whose first word is under the cursor; null if it is only a comment. */
    static @Nullable Banner parse(TextBlock text) throws BadContentException {
        List<String> words = wordsOf(text);
        boolean tagged = words.get(0).equals("matrixmarket");
        boolean hasLayout = words.get(2).equals("coordinate") || words.get(2).equals("array");
        if (tagged && (hasLayout || text.lineNumber() == 1)) {
            return of(words);
        }
        boolean garbled = text.lineNumber() == 1 && words.get(0).startsWith("matrixmarket");
        if (garbled || (hasLayout && words.get(1).equals("matrix"))) {
            throw bad(words.get(0), "MatrixMarket");
        }
        return null;
    }

    /** How many numbers make a value. */
    int valueWords() {
        return switch (field) {
            case PATTERN -> 0;
            case INTEGER, REAL -> 1;
            case COMPLEX -> 2;
        };
    }

    /** Whether an entry also stands for its mirror image. */
    boolean mirrored() {
        return symmetry != Symmetry.GENERAL;
    }

    boolean isSkewArray() {
        return dense && symmetry == Symmetry.SKEW_SYMMETRIC;
    }

    /** The row at which a dense file starts that column. */
    int firstRow(int column) {
        if (!mirrored()) {
            return 0;
        }
        return diagonal ? column : column + 1;
    }

    /** How many values a dense file of that size stores. */
    long denseCount(long rows, long columns) {
        long tallest = rows - firstRow(0);
        return mirrored() ? tallest * (tallest + 1) / 2 : rows * columns;
    }

    /** The first words in lower case, without the percent signs, and padded with empty ones. */
    private static List<String> wordsOf(TextBlock text) {
        List<String> words = new ArrayList<>();
        String tag = text.word().replace("%", "");
        if (!tag.isEmpty()) {
            words.add(tag.toLowerCase(Locale.ROOT));
        }
        while (words.size() < WORDS) {
            words.add(text.nextWordOrComment() ? spelledOut(text.word().toLowerCase(Locale.ROOT)) : "");
        }
        return words;
    }

    /** Some writers cut a keyword short, as in {@code coord}. */
    private static String spelledOut(String word) {
        for (String keyword : KEYWORDS) {
            if (word.length() >= SHORTEST_ABBREVIATION && keyword.startsWith(word)) {
                return keyword;
            }
        }
        return word;
    }

    private static Banner of(List<String> words) throws BadContentException {
        if (words.get(1).equals("vector")) {
            throw new BadContentException("the file holds a vector, not a matrix");
        }
        if (!words.get(1).equals("matrix")) {
            throw bad(words.get(1), "matrix");
        }
        boolean dense = words.get(2).equals("array");
        if (!dense && !words.get(2).equals("coordinate")) {
            throw bad(words.get(2), "coordinate or array");
        }
        Field field = field(words.get(3));
        if (dense && field == Field.PATTERN) {
            throw new BadContentException("bad banner: an array cannot be a pattern");
        }
        Symmetry symmetry = symmetry(words.get(4));
        return new Banner(dense, field, symmetry, symmetry != Symmetry.SKEW_SYMMETRIC, false);
    }

    private static Field field(String field) throws BadContentException {
        return switch (field) {
            case "pattern" -> Field.PATTERN;
            case "integer", "unsigned-integer" -> Field.INTEGER;
            case "real", "double" -> Field.REAL;
            case "complex" -> Field.COMPLEX;
            default -> throw bad(field, "real, double, integer, complex or pattern");
        };
    }

    private static Symmetry symmetry(String word) throws BadContentException {
        return switch (word) {
            case "general" -> Symmetry.GENERAL;
            case "symmetric" -> Symmetry.SYMMETRIC;
            case "skew-symmetric" -> Symmetry.SKEW_SYMMETRIC;
            case "hermitian" -> Symmetry.HERMITIAN;
            default -> throw bad(word, "general, symmetric, skew-symmetric or hermitian");
        };
    }

    private static BadContentException bad(String found, String expected) {
        return new BadContentException("bad banner: expected " + expected + ", found "
                + (found.isEmpty() ? "nothing" : Printable.quote(found)));
    }
}
