package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.RowParser;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Reads a table's edges. A fast path takes runs of lines with two bare numbers, perhaps after an index, and stops at
 * anything else, which is then read as a row.
 */
abstract class EdgeParser extends RowParser {
    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 64;

    private static final int MAX_DIGITS = 19;

    final EdgeLayout layout;
    private final char separator;
    private final int usualColumns;
    private final Shortcut shortcut;
    private final long[] ends;
    private byte[] wrapped = {};
    private ByteBuffer longs = ByteBuffer.wrap(wrapped);
    private long number;

    /** How many edges were read. */
    long seen;

    long rowsOfTotals;

    /** Under {@link Shortcut#WEIGHTED_LINES}, the weight of the edge that {@link #numericEdges} is given. */
    String weight = "";

    /** The lines for which {@link #numericEdges} stands in for {@link #edge}. */
    enum Shortcut {
        NONE,
        /** Whatever follows the ends. */
        ANY_LINES,
        /** Nothing follows the ends. */
        BARE_LINES,
        /** One number follows. They come one at a time, so that a fault is on the current line. */
        WEIGHTED_LINES
    }

    EdgeParser(EdgeLayout layout, Shortcut shortcut) {
        super(layout.table);
        this.layout = layout;
        separator = layout.table.separator();
        usualColumns = layout.data.usualColumns();
        int source = layout.ends.source();
        this.shortcut = source <= 1 && layout.ends.target() == source + 1 ? shortcut : Shortcut.NONE;
        ends = new long[shortcut == Shortcut.WEIGHTED_LINES ? 2 : 2 * RUN_LINES];
    }

    /** What a reading of all the rows has found. */
    record Counts(long edges, long rowsOfTotals, boolean spansLines) {}

    Counts counts() {
        return new Counts(seen, rowsOfTotals, spansLines());
    }

    /** Takes the first {@code count} ids, of which each two make an edge. */
    void numericEdges(long[] ids, int count) throws BadContentException {}

    abstract void edge(String source, String target, Row row) throws BadContentException;

    /** Gives each thread a parser, and returns them. A row that spans lines is a {@link BadContentException} here. */
    static <P extends EdgeParser> List<P> inParallel(
            TextBody body, Share share, int threads, Supplier<P> parser, DoubleConsumer shareRead) throws IOException {
        List<P> parsers = new ArrayList<>();
        while (parsers.size() < body.usefulThreads(share, threads)) {
            parsers.add(parser.get());
        }
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead);
        }
        return parsers;
    }

    @Override
    protected final void row(Row row) throws BadContentException {
        if (layout.otherRows.include(row)) {
            rowsOfTotals += !row.line().isMarked() && layout.otherRows.holdsTotals(row) ? 1 : 0;
            return;
        }
        String source = end(row.requireSplit(), layout.ends.source());
        String target = end(row, layout.ends.target());
        if (row.width() > layout.columns && isTooWide(row)) {
            throw new BadContentException(row.quoted() + " has more fields than the table's " + layout.columns
                    + "; quote any label that holds the separator");
        }
        seen++;
        edge(source, target, row);
    }

    /** Between blanks or under a header, a further word is more likely the rest of a label than a remark. */
    private boolean isTooWide(Row row) {
        boolean words = layout.heading.header() != null
                || (separator == Table.BLANKS && layout.reading.fields().isEmpty() && !row.hasEdgeData());
        return words && !row.hasNumberAt(layout.ends.target()) && row.width() > usualColumns;
    }

    private static String end(Row row, int column) throws BadContentException {
        if (row.isMissing(column)) {
            String field = row.field(column);
            throw new BadContentException("an edge needs two vertices, but one is missing in "
                    + row.quoted()
                    + (field.isEmpty()
                            ? "; fill it in, or remove the row"
                            : "; remove the row, or put " + field + " in quotes if it is a name"));
        }
        return LabelCells.requirePrintable(row.field(column));
    }

    @Override
    protected final boolean readPlainLines(TextBlock text) throws BadContentException {
        int count = shortcut == Shortcut.NONE ? 0 : readCommonLines(text);
        if (count > 0) {
            numericEdges(ends, count);
        }
        return count > 0;
    }

    /** Reads a run of lines into {@link #ends}, and returns how many ids that is. */
    private int readCommonLines(TextBlock text) {
        byte[] bytes = text.bytes();
        if (bytes != wrapped) {
            wrapped = bytes;
            longs = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        int end = text.end();
        int lineStart = text.position();
        int count = 0;
        boolean indexed = layout.ends.source() == 1;
        while (count < ends.length && lineStart < end) {
            int at = indexed ? afterIndex(bytes, lineStart) : lineStart;
            at = at < 0 ? at : afterNumber(bytes, at);
            if (at < 0 || !isSeparator(bytes[at])) {
                break;
            }
            ends[count] = number;
            at = afterNumber(bytes, at + 1);
            at = at < 0 ? at : afterLine(bytes, at);
            if (at < 0 || at - lineStart > TextBlock.MAX_LINE_BYTES) {
                break;
            }
            ends[count + 1] = number;
            count += 2;
            lineStart = at;
        }
        seen += count / 2;
        text.skipLines(count / 2, lineStart);
        return count;
    }

    /** Passes a number, which R quotes, and its separator; -1 if there is none. */
    private int afterIndex(byte[] bytes, int from) {
        boolean quoted = bytes[from] == '"';
        int at = afterNumber(bytes, quoted ? from + 1 : from);
        at = at < 0 || !quoted ? at : bytes[at] == '"' ? at + 1 : -1;
        return at >= 0 && isSeparator(bytes[at]) ? at + 1 : -1;
    }

    /** Reads {@link #number} and passes it; -1 if there is none that fits a long, or it has a leading zero. */
    private int afterNumber(byte[] bytes, int from) {
        int start = from;
        while (bytes[start] == ' ') {
            start++;
        }
        long word = longs.getLong(start);
        int digits = Digits.leading(word);
        long value = Digits.decimal(word, digits);
        int at = start + digits;
        while (bytes[at] >= '0' && bytes[at] <= '9') {
            value = 10 * value + (bytes[at++] - '0');
        }
        number = value;
        boolean padded = digits > 1 && bytes[start] == '0';
        return digits == 0 || padded || at - start > MAX_DIGITS || value < 0 ? -1 : at;
    }

    /** Passes the further fields and the line's end; -1 if the id goes on, or at a quote. */
    private int afterLine(byte[] bytes, int from) {
        int at = from;
        if (shortcut == Shortcut.WEIGHTED_LINES) {
            at = isSeparator(bytes[at]) ? afterWeight(bytes, at + 1) : -1;
            if (at < 0) {
                return at;
            }
        } else if (shortcut == Shortcut.ANY_LINES && isSeparator(bytes[at])) {
            while (bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '"') {
                at++;
            }
        }
        if (bytes[at] == '\r') {
            return bytes[at + 1] == '\n' ? at + 2 : at + 1;
        }
        return bytes[at] == '\n' ? at + 1 : -1;
    }

    private int afterWeight(byte[] bytes, int from) {
        int at = from;
        while ((bytes[at] >= '0' && bytes[at] <= '9')
                || bytes[at] == '.'
                || bytes[at] == '-'
                || (bytes[at] | ' ') == 'e'
                || bytes[at] == '+') {
            at++;
        }
        weight = new String(bytes, from, at - from, StandardCharsets.ISO_8859_1);
        return at > from ? at : -1;
    }

    private boolean isSeparator(byte b) {
        return b == separator || (b == '\t' && separator == Table.BLANKS);
    }
}
