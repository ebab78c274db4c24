package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.OptionalLong;

/** A cursor on the lines and words of a whole file, for a parser that asks for them in the order of its grammar. */
public final class LineCursor implements Closeable {
    /** The size of block that suits a look at the first lines. */
    public static final int GLANCE_BYTES = 1 << 12;

    private final TextBlock text = new TextBlock(0);
    private final StreamBlocks blocks;
    private final String name;

    /** One reading of a file. */
    public interface Pass {
        void over(LineCursor lines) throws IOException;
    }

    /** Some ASCII characters that a format puts between its words. */
    public static final class Separators {
        private final byte[] replacement = new byte[1 << Byte.SIZE];

        public Separators(String marks) {
            for (int code = 0; code < replacement.length; code++) {
                replacement[code] = (byte) (marks.indexOf(code) < 0 ? code : ' ');
            }
        }
    }

    public LineCursor(Content content, int blockBytes) throws IOException {
        blocks = new StreamBlocks(content, 0, blockBytes);
        name = content.name();
    }

    /** Makes the pass, and refuses the file for its first fault, with the line. */
    public static void read(Content content, int blockBytes, Pass pass) throws IOException {
        try (LineCursor lines = new LineCursor(content, blockBytes)) {
            try {
                pass.over(lines);
            } catch (BadContentException e) {
                throw lines.refusal(e);
            }
        }
    }

    /** The fault as one of the current line. */
    public BadInputException refusal(BadContentException fault) {
        return fault.at(name, number());
    }

    /** The current line and word. */
    public TextBlock text() {
        return text;
    }

    public long number() {
        return text.lineNumber();
    }

    /** Reads to the file's end, where a compression checks its sum. */
    public void drain() throws IOException {
        boolean more = true;
        while (more) {
            more = blocks.fill(text);
        }
    }

    /** Moves before the first word of the next line, whatever it holds. */
    public boolean next() throws IOException {
        return blocks.nextLine(text);
    }

    /** Moves to the first word of the next line that is neither blank nor a comment. */
    public boolean nextData() throws IOException {
        return blocks.nextDataLine(text);
    }

    /** Makes those characters separate the words of the current line, as blanks do. */
    public void separateAt(Separators marks) {
        ByteBuffer line = text.line();
        byte[] bytes = text.bytes();
        for (int at = line.position(), end = line.limit(); at < end; at++) {
            bytes[at] = marks.replacement[bytes[at] & 0xff];
        }
    }

    /** Moves to the line's next word, which an error calls {@code what}. */
    public LineCursor then(String what) throws BadContentException {
        if (!text.nextWord()) {
            throw new BadContentException("the line ends before its " + what);
        }
        return this;
    }

    /** The word as a whole number, even if it is printed as {@code 7.0}. */
    public long whole(String what) throws BadContentException {
        long natural = text.natural();
        if (natural >= 0) {
            return natural;
        }
        OptionalLong printed = NumberIds.parse(text.word());
        return printed.isPresent() ? printed.getAsLong() : text.integer(what);
    }

    /** The word as a whole number within those bounds. */
    public long within(String what, long first, long last) throws BadContentException {
        long number = whole(what);
        if (number < first || number > last) {
            throw new BadContentException(what + " " + number + " is outside " + first + ".." + last);
        }
        return number;
    }

    /** The word as a count, small enough to be doubled. */
    public long count(String what) throws BadContentException {
        return within(what, 0, Long.MAX_VALUE / 2);
    }

    /** The fault of a file that holds another number of things than it declares. */
    public static BadContentException miscount(String things, long found, long declared) {
        return new BadContentException(
                (found < declared ? "fewer " : "more ") + things + " than declared: " + found + " of " + declared);
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
