package io.gridrcm.formats.internal.mtx;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.EntrySink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads lines of {@code row column [value]}. A fast path takes the common line eight bytes at a time and stops at
 * anything else, which the general path then reads or refuses.
 */
final class CoordinateParser extends EntryParser {
    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 64;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private final EntryBatch batch;
    private final int valueWords;
    private final boolean dropZeros;

    CoordinateParser(Header header, EntrySink sink, boolean dropZeros) {
        super(header);
        this.batch = new EntryBatch(sink, header.banner().mirrored());
        this.valueWords = header.banner().valueWords();
        this.dropZeros = dropZeros && valueWords > 0;
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        ByteBuffer longs = ByteBuffer.wrap(text.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        while (text.position() < text.end()) {
            if (dropZeros || readCommonLines(text, longs) == 0) {
                readAnyLine(text);
            }
            batch.flushIfFull();
        }
        batch.flush();
    }

    private void readAnyLine(TextBlock text) throws BadContentException {
        if (!text.nextLine() || !text.nextWord()) {
            return;
        }
        countEntry();
        int row = text.index("row", 1, header.rows());
        requireWord(text, "column");
        int column = text.index("column", 1, header.rows());
        if (valueWords > 0) {
            requireWord(text, "value");
        }
        if (readValue(text, dropZeros)) {
            batch.add(row, column);
        }
    }

    /** Reads a run of lines with single spaces and indices of up to eight digits, and returns how many. */
    private int readCommonLines(TextBlock text, ByteBuffer longs) {
        byte[] bytes = text.bytes();
        int size = header.rows();
        int end = text.end();
        int lineStart = text.position();
        int next = batch.size;
        int limit = next + (int) Math.min(Math.min(RUN_LINES, EntryBatch.CAPACITY - next), header.count() - seen);
        while (next < limit && lineStart < end) {
            long word = longs.getLong(lineStart);
            int digits = leadingDigits(word);
            int row = decimal(word, digits) - 1;
            int at = lineStart + digits;
            if (digits == 0 || bytes[at++] != ' ') {
                break;
            }
            word = longs.getLong(at);
            digits = leadingDigits(word);
            int column = decimal(word, digits) - 1;
            at = afterLine(bytes, longs, at + digits);
            // Negative when any of its terms is.
            int margins = (digits - 1) | row | column | (size - 1 - row) | (size - 1 - column) | at;
            if (margins < 0 || at - lineStart > TextBlock.MAX_LINE_BYTES) {
                break;
            }
            batch.rows[next] = row;
            batch.columns[next++] = column;
            lineStart = at;
        }
        int count = next - batch.size;
        batch.size = next;
        seen += count;
        text.skipLines(count, lineStart);
        return count;
    }

    /** Passes the value and the line's end, which follow the column; -1 if they are not of the common form. */
    private int afterLine(byte[] bytes, ByteBuffer longs, int from) {
        int at = from;
        for (int left = valueWords; left > 0; left--) {
            // Signs, points, digits and letters are all '+' or above; blanks and comment marks are below.
            if (bytes[at] != ' ' || bytes[++at] < '+') {
                return -1;
            }
            long stops = blanksAndControls(longs.getLong(at));
            while (stops == 0) {
                at += Long.BYTES;
                stops = blanksAndControls(longs.getLong(at));
            }
            at += Long.numberOfTrailingZeros(stops) >>> 3;
        }
        if (bytes[at] == '\n') {
            return at + 1;
        }
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : -1;
    }

    /** How many of the word's bytes, from the lowest, are digits. */
    private static int leadingDigits(long word) {
        long values = word ^ ('0' * ONES);
        long tenOrMore = ((values + (0x80 - 10) * ONES) | values) & TOP_BITS;
        return Long.numberOfTrailingZeros(tenOrMore) >>> 3;
    }

    /** The number that the word's lowest 1 to 8 bytes spell. Each product joins neighbouring groups of digits. */
    private static int decimal(long word, int digits) {
        long singles = (word << (Long.SIZE - Byte.SIZE * digits)) & (0x0f * ONES);
        long pairs = ((singles * (10 * 0x100 + 1)) >>> 8) & 0x00ff00ff00ff00ffL;
        long quads = ((pairs * (100 * 0x10000 + 1)) >>> 16) & 0x0000ffff0000ffffL;
        return (int) ((quads * (10_000 * 0x100000000L + 1)) >>> 32);
    }

    /** A word whose lowest set bit lies in the first byte that is a space or below. */
    private static long blanksAndControls(long word) {
        return (word - (' ' + 1) * ONES) & ~word & TOP_BITS;
    }
}
