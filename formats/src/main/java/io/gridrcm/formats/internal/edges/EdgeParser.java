package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.table.Labels;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Reads a table's edges. A fast path takes runs of lines that start with two bare numbers, and stops at anything else,
 * which is then read as a row.
 */
abstract class EdgeParser extends RowParser {
    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 64;

    private static final int MAX_DIGITS = 19;

    final EdgeLayout layout;
    private final char separator;
    private final boolean fast;
    private final long[] ends = new long[2 * RUN_LINES];
    private ByteBuffer longs = ByteBuffer.allocate(0);
    private long number;

    /** How many edges were read. */
    long seen;

    long rowsOfTotals;

    /** If it takes numbers, {@link #numericEdges} may stand in for {@link #edge}. */
    EdgeParser(EdgeLayout layout, boolean takesNumbers) {
        super(layout.table);
        this.layout = layout;
        separator = layout.table.separator();
        fast = takesNumbers && layout.ends.source() == 0 && layout.ends.target() == 1;
    }

    /** Takes the first {@code count} ids, of which each two make an edge. */
    void numericEdges(long[] ids, int count) {}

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
        if (layout.heading.header() != null
                && row.width() > layout.columns
                && !row.hasNumberAt(layout.ends.target())
                && row.width() > layout.data.usualColumns()) {
            throw new BadContentException(row.quoted() + " has more fields than the header's " + layout.columns
                    + "; quote any label that holds the separator");
        }
        seen++;
        edge(source, target, row);
    }

    private static String end(Row row, int column) throws BadContentException {
        if (row.isMissing(column)) {
            String field = row.field(column);
            throw new BadContentException("an edge needs two vertices, but one is missing in "
                    + row.quoted()
                    + (field.isEmpty() ? "" : "; remove the row, or put " + field + " in quotes if it is a name"));
        }
        return Labels.requirePrintable(row.field(column));
    }

    @Override
    protected final boolean readPlainLines(TextBlock text) {
        int count = fast ? readCommonLines(text) : 0;
        if (count > 0) {
            numericEdges(ends, count);
        }
        return count > 0;
    }

    /** Reads a run of lines into {@link #ends}, and returns how many ids that is. */
    private int readCommonLines(TextBlock text) {
        byte[] bytes = text.bytes();
        longs = longs.array() == bytes ? longs : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = text.end();
        int lineStart = text.position();
        int count = 0;
        while (count < ends.length && lineStart < end) {
            int at = afterNumber(bytes, lineStart);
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
        if (isSeparator(bytes[at])) {
            while (bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '"') {
                at++;
            }
        }
        if (bytes[at] == '\r') {
            return bytes[at + 1] == '\n' ? at + 2 : at + 1;
        }
        return bytes[at] == '\n' ? at + 1 : -1;
    }

    private boolean isSeparator(byte b) {
        return b == separator || (b == '\t' && separator == Table.BLANKS);
    }
}
