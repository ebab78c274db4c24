package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/**
 * A reusable buffer of whole lines, with a cursor that walks their blank-separated words. Lines end in LF, CRLF or CR.
 * An LF and a word's worth of spare bytes follow the last line, so that no scan has to check for the buffer's end.
 */
public final class TextBlock {
    public static final int MAX_LINE_BYTES = 1 << 20;
    private static final int SPARE_BYTES = 2 * Long.BYTES;
    private static final int MAX_NATURAL_DIGITS = 18;
    private static final long MAX_BEFORE_DIGIT = (Long.MAX_VALUE - 9) / 10;

    private byte[] bytes = new byte[SPARE_BYTES];
    private long ordinal;
    private int end;
    private int maxLineBytes;
    private int nextLine;
    private int lineStart;
    private int lineEnd;
    private int wordStart;
    private int wordEnd;
    private long lineNumber;

    /** A cursor for text that follows that many lines. */
    public TextBlock(long linesBefore) {
        lineNumber = linesBefore;
    }

    /** The buffer, with its bytes kept and room for that many. */
    byte[] reserve(int length) {
        if (bytes.length < length + SPARE_BYTES) {
            bytes = Arrays.copyOf(bytes, length + SPARE_BYTES);
        }
        return bytes;
    }

    /** Makes that range of the buffer the lines to read. */
    void seal(long ordinal, int from, int to, int maxLineBytes) {
        this.maxLineBytes = maxLineBytes;
        this.ordinal = ordinal;
        bytes[to] = '\n';
        nextLine = from;
        end = to;
    }

    /** How many blocks were dealt before this one. */
    public long ordinal() {
        return ordinal;
    }

    /** The buffer itself, for a parser's fast path. */
    public byte[] bytes() {
        return bytes;
    }

    /** Where the next unread line starts. */
    public int position() {
        return Math.min(nextLine, end);
    }

    public int end() {
        return end;
    }

    /** Passes the lines that a fast path has read. */
    public void skipLines(int count, int position) {
        lineNumber += count;
        nextLine = position;
    }

    /** The number of the current line. It is the file's own when this cursor has seen every block, in order. */
    public long lineNumber() {
        return lineNumber;
    }

    /** Moves to the next line of this block, before its first word. */
    public boolean nextLine() throws BadContentException {
        if (nextLine >= end) {
            return false;
        }
        lineNumber++;
        int at = nextLine;
        while (!isLineEnd(bytes[at])) {
            at++;
        }
        if (at - nextLine > maxLineBytes) {
            throw new BadContentException("the line is longer than " + maxLineBytes + " bytes");
        }
        lineStart = startsWithByteOrderMark(nextLine) ? nextLine + 3 : nextLine;
        wordEnd = lineStart;
        lineEnd = at;
        nextLine = bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
        return true;
    }

    /** Moves to the line's next word, even within a comment. */
    public boolean nextWordOrComment() {
        int at = wordEnd;
        while (isBlank(bytes[at])) {
            at++;
        }
        wordStart = at;
        while (at < lineEnd && !isBlank(bytes[at])) {
            at++;
        }
        wordEnd = at;
        return wordStart < wordEnd;
    }

    /** Moves to the line's next word; false at the line's end or where a comment starts. */
    public boolean nextWord() {
        return nextWordOrComment() && !isComment();
    }

    public boolean isComment() {
        return bytes[wordStart] == '%' || bytes[wordStart] == '#';
    }

    public String word() {
        return new String(bytes, wordStart, wordEnd - wordStart, StandardCharsets.UTF_8);
    }

    /** The current line, in the buffer itself. */
    public ByteBuffer line() {
        return ByteBuffer.wrap(bytes, lineStart, lineEnd - lineStart);
    }

    /** The word if it is up to 18 digits and nothing else, and otherwise -1. */
    public long natural() {
        long value = 0;
        int at = wordStart;
        for (; isDigit(bytes[at]); at++) {
            value = value * 10 + bytes[at] - '0';
        }
        return at == wordEnd && at - wordStart <= MAX_NATURAL_DIGITS ? value : -1;
    }

    public boolean startsLikeNumber() {
        byte first = bytes[afterSign(wordStart)];
        return isDigit(first) || first == '.';
    }

    public void requireNumber() throws BadContentException {
        isZero();
    }

    /** The word as an integer. An error calls it {@code what}. */
    public long integer(String what) throws BadContentException {
        int firstDigit = afterSign(wordStart);
        if (firstDigit == wordEnd) {
            throw badWord(what, "is not a whole number");
        }
        long value = 0;
        for (int at = firstDigit; at < wordEnd; at++) {
            if (!isDigit(bytes[at])) {
                throw badWord(what, "is not a whole number");
            }
            if (value > MAX_BEFORE_DIGIT) {
                throw badWord(what, "is too large");
            }
            value = value * 10 + bytes[at] - '0';
        }
        return bytes[wordStart] == '-' ? -value : value;
    }

    /** The word as an index among {@code count} that start at {@code base}, made 0-based. */
    public int index(String what, int base, int count) throws BadContentException {
        long index = integer(what);
        if (index < base || index - base >= count) {
            throw new BadContentException(what + " " + index + " is outside " + base + ".." + (count - 1L + base));
        }
        return (int) (index - base);
    }

    /** Whether the word, a number as C or Fortran prints it, is zero. Its digits decide, so nothing underflows. */
    public boolean isZero() throws BadContentException {
        boolean zero = true;
        int digits = 0;
        int points = 0;
        int at = afterSign(wordStart);
        for (; isDigit(bytes[at]) || bytes[at] == '.'; at++) {
            if (bytes[at] == '.') {
                points++;
            } else {
                digits++;
                zero &= bytes[at] == '0';
            }
        }
        if (digits > 0 && points <= 1 && (at == wordEnd || isExponent(at))) {
            return zero;
        }
        if (isInfinityOrNan()) {
            return false;
        }
        throw badWord("value", "is not a number");
    }

    /** Fortran writes D for E, and leaves the letter out before three digits. */
    private boolean isExponent(int from) {
        int letter = bytes[from] | ('a' - 'A');
        int firstDigit = afterSign(letter == 'e' || letter == 'd' ? from + 1 : from);
        int at = firstDigit;
        while (isDigit(bytes[at])) {
            at++;
        }
        return at > firstDigit && at == wordEnd;
    }

    private boolean isInfinityOrNan() {
        String name = word().substring(afterSign(wordStart) - wordStart).toLowerCase(Locale.ROOT);
        return name.equals("inf") || name.equals("infinity") || name.equals("nan") || name.startsWith("nan(");
    }

    private BadContentException badWord(String what, String fault) {
        return new BadContentException(what + " " + Printable.quote(word()) + " " + fault);
    }

    private int afterSign(int at) {
        return bytes[at] == '-' || bytes[at] == '+' ? at + 1 : at;
    }

    private boolean startsWithByteOrderMark(int at) {
        return bytes[at] == (byte) 0xef && bytes[at + 1] == (byte) 0xbb && bytes[at + 2] == (byte) 0xbf;
    }

    /** Whether a line starts at that index, which is neither the first nor past the last of the bytes read. */
    static boolean startsLine(byte[] bytes, int at) {
        return bytes[at - 1] == '\n' || (bytes[at - 1] == '\r' && bytes[at] != '\n');
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    private static boolean isBlank(byte b) {
        return b == ' ' || b == '\t' || b == '\f';
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
