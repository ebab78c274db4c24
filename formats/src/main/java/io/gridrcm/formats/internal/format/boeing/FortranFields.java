package io.gridrcm.formats.internal.format.boeing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.Closeable;
import java.io.IOException;

/**
 * A cursor on the numbers of a file's sections, each of which starts on a new line.
 *
 * <p>Many files disobey their declared formats, so blanks separate numbers wherever there are any. Fields touch only
 * when the later one is full, so a word that is wider than a field is cut into fields from its right end.
 */
class FortranFields implements Closeable {
    private static final int CARD_COLUMNS = 80;
    private static final int DATA_COLUMNS = 72;
    private static final int BLOCK_BYTES = 1 << 16;

    private final LineCursor lines;
    private final long headerLines;
    private FortranFormat format = FortranFormat.FREE;
    private String section = "";
    private long declared;
    private long taken;

    private byte[] bytes = new byte[0];
    private int lineStart;
    private int lineEnd;
    private int wordEnd;
    private int from;
    private int to;

    /** A cursor after that many lines. */
    FortranFields(Content content, long headerLines) throws IOException {
        this.lines = new LineCursor(content, BLOCK_BYTES);
        this.headerLines = headerLines;
    }

    /** Starts a section of that many numbers, whose name is a plural. */
    final void begin(String section, FortranFormat format, long declared) {
        this.section = section;
        this.format = format;
        this.declared = declared;
        taken = 0;
        wordEnd = lineEnd;
        to = lineEnd;
    }

    long nextInteger() throws IOException {
        advance(false);
        int firstDigit = FortranReal.isSign(bytes[from]) ? from + 1 : from;
        if (firstDigit == to || FortranReal.digitsEnd(bytes, firstDigit, to) < to) {
            throw badField("is not a whole number");
        }
        long negated = 0;
        try {
            for (int at = firstDigit; at < to; at++) {
                negated = Math.subtractExact(Math.multiplyExact(negated, 10), bytes[at] - '0');
            }
            return bytes[from] == '-' ? negated : Math.negateExact(negated);
        } catch (ArithmeticException e) {
            throw badField("is too large");
        }
    }

    /** The next index in {@code 1..count}, made 0-based. */
    int nextIndex(int count) throws IOException {
        long index = nextInteger();
        if (index < 1 || index > count) {
            throw fault("index out of range: the " + section + " hold " + index + ", which is outside 1.." + count);
        }
        return (int) index - 1;
    }

    double nextReal() throws IOException {
        passReal();
        // A number that is not where the format puts it was not written with an implied point in mind.
        return FortranReal.parse(bytes, from, to, endsField(to) ? format.decimals() : 0, format.scale());
    }

    void passReal() throws IOException {
        advance(true);
        if (!FortranReal.isValid(bytes, from, to)) {
            throw badField("is not a number");
        }
    }

    void drain() throws IOException {
        try {
            lines.drain();
        } catch (BadContentException e) {
            throw lines.refusal(e);
        }
    }

    BadInputException fault(String cause) {
        return lines.refusal(new BadContentException(cause));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private void advance(boolean real) throws IOException {
        if (to < wordEnd) {
            from = to;
            to += format.width();
        } else {
            nextWord(real);
            to = isSeveralFields(real) ? from + (wordEnd - from - 1) % format.width() + 1 : wordEnd;
        }
        taken++;
    }

    private void nextWord(boolean real) throws IOException {
        while (wordEnd >= lineEnd) {
            nextLine();
        }
        int at = wordEnd;
        while (isBlank(bytes[at])) {
            at++;
        }
        from = at;
        while (at < lineEnd && (!isBlank(bytes[at]) || (real && isExponentsSign(at)))) {
            at++;
        }
        wordEnd = at;
    }

    private void nextLine() throws IOException {
        TextBlock text = lines.text();
        try {
            do {
                // A block's first line starts at its first byte.
                lineStart = text.position() < text.end() ? text.position() : 0;
                if (!lines.next()) {
                    throw fault("the " + section + " are cut short: the file ends after " + taken + " of " + declared);
                }
            } while (lines.number() <= headerLines);
        } catch (BadContentException e) {
            throw lines.refusal(e);
        }
        bytes = text.bytes();
        wordEnd = lineStart;
        lineEnd = dataEnd(withoutBlanks(text.position()));
    }

    private boolean isExponentsSign(int blank) {
        return FortranReal.isExponentLetter(bytes[blank - 1])
                && FortranReal.digitsEnd(bytes, blank + 1, lineEnd) > blank + 1;
    }

    private boolean isSeveralFields(boolean real) {
        if (wordEnd - from <= format.width()) {
            return false;
        }
        if (real && FortranReal.digitsEnd(bytes, from + 1, wordEnd) < wordEnd) {
            return !FortranReal.isValid(bytes, from, wordEnd);
        }
        return endsField(wordEnd);
    }

    private boolean endsField(int at) {
        return format.endsField(at - lineStart);
    }

    /** Leaves out the serial number that a punched card has in its last eight columns. */
    private int dataEnd(int end) {
        int used = format.margin() + format.perLine() * format.width();
        int last = end - lineStart == CARD_COLUMNS ? withoutBlanks(lineStart + DATA_COLUMNS) : end;
        return used <= DATA_COLUMNS && last - lineStart <= used ? last : end;
    }

    private int withoutBlanks(int end) {
        int last = end;
        while (last > lineStart && isBlank(bytes[last - 1])) {
            last--;
        }
        return last;
    }

    private static boolean isBlank(byte b) {
        return b >= 0 && b <= ' ';
    }

    private BadInputException badField(String fault) {
        return fault("the " + section + " hold " + Printable.quote(new String(bytes, from, to - from, UTF_8))
                + ", which " + fault);
    }
}
