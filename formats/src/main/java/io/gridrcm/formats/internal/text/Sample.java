package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.io.BadContentException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The first rows of a table, split at the separator that suits them best.
 *
 * @param comments those before the first row of numbers
 * @param whole whether the file has no further rows
 */
public record Sample(char separator, List<Row> rows, List<Line> comments, boolean whole) {
    private static final int MAX_LINES = 64;
    private static final int MAX_LINES_IF_LONGER = 1 << 13;
    private static final int MAX_CHARS = 1 << 18;
    private static final int BLOCK_BYTES = 1 << 12;

    /** On a tie the earlier wins, since labels hold spaces and commas more often than tabs. */
    private static final String SEPARATORS = "\t;,| ";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?\\d++)?");

    /** A line that is not blank, with the offset of the line after it. */
    public record Line(String text, long number, long end) {}

    public record Row(Line line, List<String> fields) {
        public int width() {
            return fields.size();
        }

        /** The field, or nothing if the row ends before it. */
        public String field(int index) {
            return index >= 0 && index < width() ? fields.get(index) : "";
        }

        /** The field as a whole number, or -1 if it is none or is negative. */
        public long naturalAt(int field) {
            return Math.max(-1, NumberIds.parse(field(field)).orElse(-1));
        }

        public boolean hasNumberAt(int field) {
            return NUMBER.matcher(field(field)).matches();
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
        Head lines = Head.of(content, MAX_LINES);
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

    /** Some thousands of rows, for a question that the first few leave open. */
    public Sample longer(Content content) throws IOException {
        return whole ? this : split(Head.of(content, MAX_LINES_IF_LONGER), separator);
    }

    /** The file's last two rows, without their line numbers. Unless the file is plain, this reads all of it. */
    public List<Row> lastRows(Content content) throws IOException {
        long from = content.isPlain() ? Math.max(0, content.storedBytes() - MAX_CHARS) : 0;
        Deque<Line> last = new ArrayDeque<>();
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, from, MAX_CHARS)) {
            while (blocks.nextLine(text)) {
                String line = LineFields.lineOf(text);
                if (line != null && last.offerLast(new Line(line, 0, 0)) && last.size() > 2) {
                    last.removeFirst();
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
        return split(new Head(List.copyOf(last), List.of(), true), separator).rows;
    }

    private int score() {
        return rows.stream().mapToInt(Row::score).sum();
    }

    private static Sample split(Head head, char separator) {
        List<Row> rows = new ArrayList<>();
        for (Line line : head.lines) {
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
        return new Sample(separator, rows, head.comments, head.whole);
    }

    private record Head(List<Line> lines, List<Line> comments, boolean whole) {
        static Head of(Content content, int maxLines) throws IOException {
            List<Line> lines = new ArrayList<>();
            List<Line> comments = new ArrayList<>();
            TextBlock text = new TextBlock(0);
            try (StreamBlocks blocks = new StreamBlocks(content, 0, BLOCK_BYTES)) {
                boolean opening = true;
                for (int chars = 0; lines.size() < maxLines && chars < MAX_CHARS; ) {
                    if (!blocks.nextLine(text)) {
                        return new Head(lines, comments, true);
                    }
                    String line = LineFields.lineOf(text);
                    if (line != null) {
                        lines.add(new Line(line, text.lineNumber(), blocks.bytesPassed(text)));
                        chars += line.length();
                        opening &= !text.startsLikeNumber();
                    } else if (opening && text.isComment() && comments.size() < MAX_LINES) {
                        String comment =
                                StandardCharsets.UTF_8.decode(text.line()).toString();
                        comments.add(new Line(comment, text.lineNumber(), blocks.bytesPassed(text)));
                    }
                }
            } catch (BadContentException e) {
                throw e.at(content.name(), text.lineNumber());
            }
            return new Head(lines, comments, false);
        }
    }
}
