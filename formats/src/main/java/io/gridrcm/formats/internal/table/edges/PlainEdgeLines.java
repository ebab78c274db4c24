package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.TextBlock;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The fast path: it takes runs of lines with two bare numbers, perhaps after an index, and stops at anything else. */
final class PlainEdgeLines {
    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 64;

    private static final int MAX_DIGITS = 19;

    final long[] ends;

    /** Under {@link Shortcut#WEIGHTED_LINES}, that of the one edge in {@link #ends}. */
    String weight = "";

    private final char separator;
    private final boolean indexed;
    private final Shortcut shortcut;
    private byte[] wrapped = {};
    private ByteBuffer longs = ByteBuffer.wrap(wrapped);
    private long number;

    /** The lines that it takes. */
    enum Shortcut {
        NONE,
        /** Whatever follows the ends. */
        ANY_LINES,
        /** Nothing follows the ends. */
        BARE_LINES,
        /** One number follows. They come one at a time, so that a fault is on the current line. */
        WEIGHTED_LINES
    }

    PlainEdgeLines(EdgeLayout layout, Shortcut wanted) {
        int source = layout.ends.source();
        separator = layout.table.separator();
        indexed = source == 1;
        shortcut = source <= 1 && layout.ends.target() == source + 1 ? wanted : Shortcut.NONE;
        ends = new long[shortcut == Shortcut.WEIGHTED_LINES ? 2 : 2 * RUN_LINES];
    }

    /** Reads a run of lines into {@link #ends}, and returns how many ids that is. */
    int read(TextBlock text) {
        if (shortcut == Shortcut.NONE) {
            return 0;
        }
        byte[] bytes = text.bytes();
        if (bytes != wrapped) {
            wrapped = bytes;
            longs = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        int end = text.end();
        int lineStart = text.position();
        int count = 0;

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
