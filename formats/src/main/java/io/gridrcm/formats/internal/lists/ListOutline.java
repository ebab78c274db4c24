package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The shape of a text file that lists a permutation. Comments and empty rows do not count as lines.
 *
 * @param banner a Matrix Market banner in lower case, or empty
 * @param first the first few lines
 * @param zeros how many lines start with the number 0
 */
record ListOutline(String banner, List<Line> first, long lines, long zeros) {
    private static final int FIRST_LINES = 8;
    private static final String SEPARATORS = "\t;,|";

    record Line(String text, long number) {
        char separator() {
            String bare = text.replaceAll("\"[^\"]*+\"", "");
            return (char) SEPARATORS
                    .chars()
                    .filter(c -> bare.indexOf(c) >= 0)
                    .findFirst()
                    .orElse(LineFields.BLANKS);
        }

        List<String> fields(char separator) {
            try {
                return LineFields.split(text, separator);
            } catch (BadContentException openQuote) {
                return List.of(text);
            }
        }

        List<String> fields() {
            return fields(separator());
        }
    }

    static ListOutline of(Content content) throws IOException {
        String banner = "";
        List<Line> first = new ArrayList<>();
        long lines = 0;
        long zeros = 0;
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, Blocks.DEFAULT_BYTES)) {
            while (blocks.nextLine(text)) {
                if (!text.nextWordOrComment()) {
                    continue;
                }
                if (!text.isComment()) {
                    zeros += startsWithZero(text) ? 1 : 0;
                    if (!isEmptyRow(text) && lines++ < FIRST_LINES) {
                        first.add(lineAt(text));
                    }
                } else if (lines == 0 && text.word().matches("(?i)%+MatrixMarket")) {
                    banner = lineAt(text).text.toLowerCase(Locale.ROOT);
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
        return new ListOutline(banner, first, lines, zeros);
    }

    private static boolean startsWithZero(TextBlock text) {
        long plain = text.natural();
        return plain == 0 || (plain < 0 && text.word().matches("0\\.0*+([eE][+-]?0++)?"));
    }

    /** Whether the line, whose first word is under the cursor, holds only separators. */
    static boolean isEmptyRow(TextBlock text) {
        return !text.startsLikeNumber() && lineAt(text).text.chars().allMatch(c -> c <= ' ' || ",;|\"".indexOf(c) >= 0);
    }

    static Line lineAt(TextBlock text) {
        return new Line(StandardCharsets.UTF_8.decode(text.line()).toString(), text.lineNumber());
    }
}
