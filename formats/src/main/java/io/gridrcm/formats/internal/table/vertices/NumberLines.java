package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;

/** The fast path for lines of one bare number each, which is what nearly every list has. */
final class NumberLines {
    private static final int MAX_DIGITS = 18;

    /** Short runs let the JIT compile the fast path early, as a whole method. */
    private static final int RUN_LINES = 256;

    interface Sink {
        void add(long number) throws BadContentException;
    }

    private NumberLines() {}

    /** Whether the file starts with that many such lines, which must be no more than a run has. */
    static boolean start(Content content, int count) throws IOException {
        TextBlock text = new TextBlock(0);
        try (Blocks blocks = new StreamBlocks(content, 0, LineCursor.GLANCE_BYTES)) {
            return blocks.fill(text) && streamRun(text, number -> {}) && text.lineNumber() >= count;
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    /** Gives the sink some such lines at the cursor, and says whether there were any. A leading zero makes a code. */
    static boolean streamRun(TextBlock text, Sink sink) throws BadContentException {
        byte[] bytes = text.bytes();
        int first = text.position();
        int start = first;
        for (int line = 0; line < RUN_LINES && start < text.end(); line++) {
            int at = start;
            long number = 0;
            for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
                number = 10 * number + digit;
            }
            int end = bytes[at] == '\r' ? at + 1 : at;
            if (at == start
                    || at - start > MAX_DIGITS
                    || bytes[end] != '\n'
                    || (bytes[start] == '0' && at - start > 1)) {
                break;
            }
            start = end + 1;
            text.skipLines(1, start);
            sink.add(number);
        }
        return start > first;
    }
}
