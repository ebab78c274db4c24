package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.TextBlock;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Reads lines of edges. A fast path takes runs of lines that start with two bare numbers, and stops at anything else,
 * which the general path then reads or refuses.
 */
abstract class EdgeParser implements BlockParser {
    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 64;

    private static final int MAX_DIGITS = 19;

    private final Dialect dialect;
    private final long[] ends = new long[2 * RUN_LINES];
    private long number;

    /** How many edges were read. */
    long seen;

    EdgeParser(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Whether {@link #numericEdges} may take the place of {@link #edge}. */
    boolean takesNumbers() {
        return false;
    }

    /** Takes the first {@code count} ids, of which each two make an edge. */
    void numericEdges(long[] ids, int count) {}

    /** Takes an edge, with all the fields of its line. */
    abstract void edge(String source, String target, List<String> fields) throws BadContentException;

    @Override
    public void parse(TextBlock text) throws BadContentException {
        ByteBuffer longs = ByteBuffer.wrap(text.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        boolean fast = dialect.startsWithEnds() && takesNumbers();
        while (text.position() < text.end()) {
            int count = fast ? readCommonLines(text, longs) : 0;
            if (count > 0) {
                numericEdges(ends, count);
            } else {
                readAnyLine(text);
            }
        }
    }

    private void readAnyLine(TextBlock text) throws BadContentException {
        String line = text.nextLine() ? LineFields.lineOf(text) : null;
        List<String> fields = line == null ? List.of() : LineFields.split(line, dialect.separator());
        if (line == null || fields.isEmpty()) {
            return;
        }
        if (!dialect.hasEnds(fields)) {
            throw new BadContentException("an edge needs two vertices, but the line is " + Printable.quote(line));
        }
        seen++;
        edge(id(fields.get(dialect.source())), id(fields.get(dialect.target())), fields);
    }

    /** Ids are written out again, a line each, where no character of theirs may take effect. */
    private static String id(String field) throws BadContentException {
        for (int at = 0; at < field.length(); at++) {
            char c = field.charAt(at);
            if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c == '\ufffd') {
                throw new BadContentException("the label " + Printable.quote(field)
                        + " holds a line break, a control character or bytes that are no text");
            }
        }
        return field;
    }

    /** Reads a run of lines into {@link #ends}, and returns how many ids that is. */
    private int readCommonLines(TextBlock text, ByteBuffer longs) {
        byte[] bytes = text.bytes();
        int end = text.end();
        int lineStart = text.position();
        int count = 0;
        while (count < ends.length && lineStart < end) {
            int at = afterNumber(bytes, longs, lineStart);
            if (at < 0 || !isSeparator(bytes[at])) {
                break;
            }
            ends[count] = number;
            at = afterNumber(bytes, longs, at + 1);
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

    /** Reads {@link #number} and passes it; -1 if there is none that fits a long. */
    private int afterNumber(byte[] bytes, ByteBuffer longs, int from) {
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
        return digits == 0 || at - start > MAX_DIGITS || value < 0 ? -1 : at;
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
        return b == dialect.separator() || (b == '\t' && dialect.separator() == LineFields.BLANKS);
    }
}
