package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.reader.EntryBatch;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.EntrySink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads lines of {@code row column [value]}. A fast path takes the common line eight bytes at a time and stops at
 * anything else, which the general path then reads or refuses.
 */
final class CoordinateParser extends EntryParser {
    private final EntryBatch batch;
    private final int valueWords;
    private final int base;
    private final boolean dropZeros;

    CoordinateParser(MtxHeader header, EntrySink sink, int base, boolean dropZeros) {
        super(header);
        this.batch = new EntryBatch(sink, header.banner().mirrored());
        this.valueWords = header.banner().valueWords();
        this.base = base;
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
        int row = index(text, "row", base, header.rows());
        requireWord(text, "column");
        int column = index(text, "column", base, header.columns());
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
        int lastRow = header.rows() - 1;
        int lastColumn = header.columns() - 1;
        int first = base;
        int end = text.end();
        int lineStart = text.position();
        int next = batch.size;
        int limit = next + (int) Math.min(Math.min(RUN_LINES, EntryBatch.CAPACITY - next), header.count() - seen);
        while (next < limit && lineStart < end) {
            long word = longs.getLong(lineStart);
            int digits = Digits.leading(word);
            int row = Digits.decimal(word, digits) - first;
            int at = lineStart + digits;
            if (digits == 0 || bytes[at++] != ' ') {
                break;
            }
            word = longs.getLong(at);
            digits = Digits.leading(word);
            int column = Digits.decimal(word, digits) - first;
            at = afterLine(bytes, longs, at + digits);
            // Negative when any of its terms is.
            int margins = (digits - 1) | row | column | (lastRow - row) | (lastColumn - column) | at;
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
            at += Digits.bytesBefore(stops);
        }
        return afterLineEnd(bytes, at);
    }

    /** A word whose lowest set bit lies in the first byte that is a space or below. */
    private static long blanksAndControls(long word) {
        return (word - (' ' + 1) * Digits.ONES) & ~word & Digits.TOP_BITS;
    }
}
