package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A text file as rows of fields: its separator, its first rows, and the way to all the others.
 *
 * @param sample the first rows that are not empty, with the comments among them
 * @param whole whether the file has no further rows
 */
public record Table(Content content, char separator, Rows sample, boolean whole) {
    public static final int SAMPLE_LINES = 64;

    /** More rows than this above a table are no titles. */
    public static final int MAX_TITLES = 8;

    /** As a separator, this stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    /** As a separator, this stands for tabs between fields that are taken to the letter, quotes and all. */
    static final char LITERAL = 0;

    /** On a tie the earlier wins, since labels hold commas more often than tabs. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', BLANKS);

    private static final int LONGER_SAMPLE_LINES = 1 << 13;
    private static final int MAX_CHARS = 1 << 18;

    /** Takes a row that is not empty, and says whether to go on. */
    public interface Visitor {
        boolean visit(Row row) throws BadContentException;
    }

    /** Splits at the separator that gives the most rows the same number of columns. */
    public static Table of(Content content) throws IOException {
        return of(content, SeparatorFit::of);
    }

    /** Splits at the separator that scores highest. */
    public static Table of(Content content, ToLongFunction<Table> score) throws IOException {
        List<Line> lines = new ArrayList<>();
        boolean whole = readLines(content, SAMPLE_LINES, lines);
        Table commas = split(content, ',', lines, whole);
        Table best = commas;
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            if (separator == BLANKS
                    || separator == ','
                    || lines.stream().anyMatch(line -> line.text().indexOf(separator) >= 0)) {
                Table table = separator == ',' ? commas : split(content, separator, lines, whole);
                long scored = score.applyAsLong(table);
                if (scored > bestScore) {
                    best = table;
                    bestScore = scored;
                }
            }
        }
        return best;
    }

    /** Splits at tabs and nowhere else, as our own text outputs are written. */
    public static Table literal(Content content) throws IOException {
        List<Line> lines = new ArrayList<>();
        return split(content, LITERAL, lines, readLines(content, SAMPLE_LINES, lines));
    }

    /** The same with some thousands of rows, for a question that the first few leave open. */
    public Table longer() throws IOException {
        List<Line> lines = new ArrayList<>();
        return whole ? this : split(content, separator, lines, readLines(content, LONGER_SAMPLE_LINES, lines));
    }

    /** The last rows that are no comments, without their line numbers. Unless the file is plain, this reads it all. */
    public Rows lastRows(int count) throws IOException {
        long from = content.isPlain() ? Math.max(0, content.storedBytes() - MAX_CHARS) : 0;
        List<Line> lines = new ArrayList<>();
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, from, MAX_CHARS)) {
            while (blocks.nextDataLine(text)) {
                if (lines.add(new Line(content.decode(text.line()), 0, 0)) && lines.size() > 2 * SAMPLE_LINES) {
                    lines.subList(0, SAMPLE_LINES).clear();
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
        Rows rows = split(content, separator, lines, true).sample;
        return rows.from(Math.max(0, rows.size() - count));
    }

    /** The sample without what are plainly comments. A marked row stays if a row of words heads as many columns. */
    public Rows rows() {
        List<Row> kept = new ArrayList<>();
        boolean headed = false;
        for (Row row : sample.list()) {
            if (!row.line().isMarked()
                    || (headed && !row.isCommentAmong(kept.get(kept.size() - 1).columns()))) {
                kept.add(row);
                headed |= !row.hasNumberAt(0);
            }
        }
        return new Rows(kept);
    }

    /** The lines after that row of the sample, or all of them. */
    public TextBody after(@Nullable Row row, int blockBytes) {
        return row == null
                ? new TextBody(content, 0, 0, blockBytes)
                : new TextBody(content, row.last().end(), row.last().number(), blockBytes);
    }

    /** Visits the rows after that one of the sample, or all of them. */
    public void forEachAfter(@Nullable Row row, Visitor visitor) throws IOException {
        new RowParser(this) {
            @Override
            protected void row(Row next) throws BadContentException {
                if (!visitor.visit(next)) {
                    stop();
                }
            }
        }.readInOrder(after(row, Blocks.DEFAULT_BYTES));
    }

    /** Splits some text as the table's lines are. */
    public Row split(String text) throws IOException {
        return new RowSplitter(separator).split(new Line(text, 0, 0), CsvFields.FurtherLines.NONE);
    }

    public BadInputException refusal(Row row, String cause) {
        return new BadInputException(content.name(), row.line().number(), cause);
    }

    private static Table split(Content content, char separator, List<Line> lines, boolean whole) throws IOException {
        RowSplitter splitter = new RowSplitter(separator);
        List<Row> rows = new ArrayList<>();
        for (Iterator<Line> rest = lines.iterator(); rest.hasNext(); ) {
            Row row = splitter.split(rest.next(), () -> rest.hasNext() ? rest.next() : null);
            boolean cutOff = row.fault() != null && !whole && !rest.hasNext() && !rows.isEmpty();
            if (row.width() > 0 && !cutOff) {
                rows.add(row);
            }
        }
        return new Table(content, separator, new Rows(rows), whole);
    }

    /** Adds that many lines and the comments among them, and says whether those were all. */
    private static boolean readLines(Content content, int count, List<Line> lines) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, LineCursor.GLANCE_BYTES)) {
            long chars = 0;
            for (int unmarked = 0; unmarked < count && (chars < MAX_CHARS || unmarked < 2); ) {
                if (!blocks.nextLine(text)) {
                    return chars < MAX_CHARS;
                }
                boolean isData = text.nextWord();
                if (isData || (text.isComment() && chars < MAX_CHARS)) {
                    Line line = new Line(content.decode(text.line()), text.lineNumber(), blocks.bytesPassed(text));
                    lines.add(line);
                    chars += line.text().length();
                    unmarked += isData ? 1 : 0;
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
        return false;
    }
}
