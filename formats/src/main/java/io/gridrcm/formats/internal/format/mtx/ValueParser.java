package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.formats.internal.text.ShortDecimal;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.sparse.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Reads the entries of either layout with their values. It must see every block of an array, in order. */
final class ValueParser extends EntryParser {
    private final ValueSink sink;
    private final Banner banner;
    private final int base;
    private final ShortDecimal decimal = new ShortDecimal();
    private long longerLines;
    private int row;
    private int column;

    ValueParser(MtxHeader header, ValueSink sink, int base) {
        super(header);
        this.sink = sink;
        this.banner = header.banner();
        this.base = base;
        this.row = banner.firstRow(0);
    }

    /** What the lines held beyond the banner's field. */
    static List<String> leftOut(List<ValueParser> parsers) {
        long longerLines =
                parsers.stream().mapToLong(parser -> parser.longerLines).sum();
        long seen = parsers.stream().mapToLong(parser -> parser.seen).sum();
        String what = parsers.get(0).banner.field() == Field.PATTERN
                ? "the values under its pattern banner"
                : "the numbers after the value";
        return longerLines == 0 ? List.of() : List.of(what + ", in " + longerLines + " of " + seen + " entries");
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        ByteBuffer longs = ByteBuffer.wrap(text.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        boolean common = !banner.dense() && banner.field() != Field.COMPLEX;
        while (text.position() < text.end()) {
            if (!common || readCommonLines(text, longs) == 0) {
                readAnyLine(text);
            }
        }
    }

    private void readAnyLine(TextBlock text) throws BadContentException {
        text.nextLine();
        if (banner.dense()) {
            readArrayLine(text);
        } else if (text.nextWord()) {
            readCoordinateLine(text);
        }
    }

    /** Reads a run of common lines, and returns how many. */
    private int readCommonLines(TextBlock text, ByteBuffer longs) {
        int limit = (int) Math.min(RUN_LINES, header.count() - seen);
        int lineStart = text.position();
        int count = 0;
        for (int next; count < limit && lineStart < text.end(); count++, lineStart = next) {
            next = readCommonLine(text.bytes(), longs, lineStart);
            if (next < 0) {
                break;
            }
        }
        seen += count;
        text.skipLines(count, lineStart);
        return count;
    }

    /**
     * Reads a line with single spaces, indices of up to eight digits and a short value, and returns where the next
     * starts. It leaves any other, and returns -1.
     */
    private int readCommonLine(byte[] bytes, ByteBuffer longs, int lineStart) {
        long word = longs.getLong(lineStart);
        int digits = Digits.leading(word);
        int i = Digits.decimal(word, digits) - base;
        int at = lineStart + digits;
        if (digits == 0 || bytes[at++] != ' ') {
            return -1;
        }
        word = longs.getLong(at);
        digits = Digits.leading(word);
        int j = Digits.decimal(word, digits) - base;
        // Negative when any of its terms is.
        int margins = (digits - 1) | i | j | (header.rows() - 1 - i) | (header.columns() - 1 - j);
        return margins < 0 ? -1 : readCommonValue(bytes, at + digits, i, j);
    }

    private int readCommonValue(byte[] bytes, int from, int i, int j) {
        if (banner.field() == Field.PATTERN) {
            int next = afterLineEnd(bytes, from);
            if (next >= 0) {
                sink.pattern(i, j);
            }
            return next;
        }
        if (bytes[from] != ' ') {
            return -1;
        }
        if (banner.field() == Field.REAL) {
            double value = decimal.read(bytes, from + 1);
            int next = isShort(from) && !Double.isNaN(value) ? afterLineEnd(bytes, decimal.end()) : -1;
            if (next >= 0) {
                sink.real(i, j, value);
            }
            return next;
        }
        long value = decimal.readWhole(bytes, from + 1);
        int next = isShort(from) && value != Long.MIN_VALUE ? afterLineEnd(bytes, decimal.end()) : -1;
        if (next >= 0) {
            sink.integer(i, j, value);
        }
        return next;
    }

    /** Leading zeros could make a line too long. */
    private boolean isShort(int from) {
        return decimal.end() - from < Long.SIZE;
    }

    private void readCoordinateLine(TextBlock text) throws BadContentException {
        countEntry();
        row = index(text, "row", base, header.rows());
        requireWord(text, "column");
        column = index(text, "column", base, header.columns());
        if (banner.field() != Field.PATTERN) {
            requireWord(text, "value");
            putValue(text);
        } else if (!banner.assumed()) {
            sink.pattern(row, column);
        } else if (nextIsNumber(text)) {
            putValue(text);
        } else {
            sink.pattern(row, column);
            return;
        }
        if (nextIsNumber(text)) {
            if (banner.assumed()) {
                throw new BadContentException("without a banner, a fourth number may be an imaginary part or a further"
                        + " column; add a banner that says complex or real");
            }
            longerLines++;
        }
    }

    private void putValue(TextBlock text) throws BadContentException {
        String first = text.word();
        if (banner.field() == Field.COMPLEX) {
            requireWord(text, "imaginary part");
            put(first, text.word());
        } else {
            put(first);
        }
    }

    /** Other words after an entry are remarks. */
    private static boolean nextIsNumber(TextBlock text) {
        return text.nextWord() && NumberWords.isNumber(text.word());
    }

    private void readArrayLine(TextBlock text) throws BadContentException {
        while (text.nextWord()) {
            countEntry();
            String first = text.word();
            boolean zero = text.isZero();
            if (banner.field() == Field.COMPLEX) {
                requireWord(text, "imaginary part");
                if (!zero || !text.isZero()) {
                    put(first, text.word());
                }
            } else if (!zero) {
                put(first);
            }
            if (++row == header.rows()) {
                row = banner.firstRow(++column);
            }
        }
    }

    private void put(String word) throws BadContentException {
        if (banner.field() == Field.REAL) {
            sink.real(row, column, NumberWords.real(word));
        } else {
            NumberWords.putIntegerOrReal(sink, row, column, word);
        }
    }

    private void put(String real, String imaginary) throws BadContentException {
        sink.complex(row, column, NumberWords.real(real), NumberWords.real(imaginary));
    }
}
