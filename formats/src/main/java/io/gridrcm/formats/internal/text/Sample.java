package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The first rows of an edge list, split at the separator that suits them best. */
public record Sample(char separator, List<Row> rows) {
    private static final int MAX_LINES = 64;
    private static final int MAX_CHARS = 1 << 18;
    private static final int BLOCK_BYTES = 1 << 12;

    /** On a tie the earlier wins, since labels hold spaces and commas more often than tabs. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?\\d++)?");

    /** A line that is neither blank nor a comment, with the offset of the line after it. */
    public record Line(String text, long number, long end) {}

    public record Row(Line line, List<String> fields) {
        public int width() {
            return fields.size();
        }

        public boolean hasNumberAt(int field) {
            return field < width() && NUMBER.matcher(fields.get(field)).matches();
        }

        public boolean hasNumericEnds() {
            return hasNumberAt(0) && hasNumberAt(1);
        }

        /** Whether the ends are followed by a weight, or by the attributes that NetworkX writes. */
        public boolean hasEdgeData() {
            return hasNumberAt(2) || (width() > 2 && fields.get(2).startsWith("{"));
        }

        /** A row that an open quote has left unsplit is a fault, and so is a lone number. */
        public boolean couldBeTitle() {
            return width() == 1 && !hasNumberAt(0) && !fields.get(0).contains("\"");
        }

        private int score() {
            if (width() < 2) {
                return 0;
            }
            // Split at blanks, "Gate 1,Gate 2" only seems to end in a weight.
            boolean straddles = !hasNumberAt(1) && fields.get(1).matches(".+[,;|].+");
            return 2 + (hasNumericEnds() ? 2 : 0) + (hasEdgeData() && !straddles ? 1 : 0);
        }
    }

    public static Sample of(Content content) throws IOException {
        List<Line> lines = firstLines(content);
        Sample best = split(lines, SEPARATORS.charAt(0));
        for (int next = 1; next < SEPARATORS.length(); next++) {
            Sample sample = split(lines, SEPARATORS.charAt(next));
            if (sample.score() > best.score()) {
                best = sample;
            }
        }
        // Between bare numbers, later lines may as well have spaces as tabs.
        Sample blanks = split(lines, LineFields.BLANKS);
        boolean numeric = best.rows.stream().allMatch(Row::hasNumericEnds);
        return numeric && blanks.rows.equals(best.rows) ? blanks : best;
    }

    private int score() {
        return rows.stream().mapToInt(Row::score).sum();
    }

    private static Sample split(List<Line> lines, char separator) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> fields;
            try {
                fields = LineFields.split(line.text, separator);
            } catch (BadContentException openQuote) {
                // If this separator wins all the same, reading the edges reports the line.
                fields = List.of(line.text);
            }
            if (!fields.isEmpty()) {
                rows.add(new Row(line, fields));
            }
        }
        return new Sample(separator, rows);
    }

    private static List<Line> firstLines(Content content) throws IOException {
        List<Line> lines = new ArrayList<>();
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, BLOCK_BYTES)) {
            for (int chars = 0; lines.size() < MAX_LINES && chars < MAX_CHARS && blocks.nextLine(text); ) {
                String line = LineFields.lineOf(text);
                if (line != null) {
                    lines.add(new Line(line, text.lineNumber(), blocks.bytesPassed(text)));
                    chars += line.length();
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
        return lines;
    }
}
