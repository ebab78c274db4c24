package io.gridrcm.formats.internal.boeing;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A file's lines, one at a time, as ranges of a buffer. Its faults name the line. */
final class Cards implements Closeable {
    private static final int BLOCK_BYTES = 1 << 16;

    private final String name;
    private final StreamBlocks blocks;
    private final TextBlock text = new TextBlock(0);
    private int start;
    private int end;

    Cards(Content content) throws IOException {
        this.name = content.name();
        this.blocks = new StreamBlocks(content, 0, BLOCK_BYTES);
    }

    boolean next() throws IOException {
        try {
            while (text.position() == text.end()) {
                if (!blocks.fill(text)) {
                    return false;
                }
            }
            start = text.position();
            text.nextLine();
        } catch (BadContentException e) {
            throw e.at(name, text.lineNumber());
        }
        end = text.position();
        while (end > start && isBlank(text.bytes()[end - 1])) {
            end--;
        }
        return true;
    }

    /** The next line that is not blank, without the blanks around it; empty at the end of the file. */
    String nextText() throws IOException {
        while (next()) {
            if (end > start) {
                return new String(text.bytes(), start, end - start, StandardCharsets.ISO_8859_1).trim();
            }
        }
        return "";
    }

    /** Reads to the end, where a compression checks its sum. */
    void drain() throws IOException {
        boolean more = true;
        while (more) {
            more = blocks.fill(text);
        }
    }

    byte[] bytes() {
        return text.bytes();
    }

    int start() {
        return start;
    }

    /** Where the line ends, without its trailing blanks. A blank follows it in the buffer. */
    int end() {
        return end;
    }

    long lineNumber() {
        return text.lineNumber();
    }

    BadInputException fault(String cause) {
        return new BadInputException(name, text.lineNumber(), cause);
    }

    static boolean isBlank(byte b) {
        return b >= 0 && b <= ' ';
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
