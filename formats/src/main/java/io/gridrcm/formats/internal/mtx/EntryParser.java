package io.gridrcm.formats.internal.mtx;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.EntrySink;

/** What the parsers of both layouts share: they count entries, read values and hand the sink batches. */
abstract class EntryParser implements BlockParser {
    private static final int BATCH = 1 << 12;

    final Header header;
    final int[] rows = new int[BATCH];
    final int[] columns = new int[BATCH];
    int batched;

    /** The entries that this parser has read, dropped zeros included. */
    long seen;

    private final EntrySink sink;

    EntryParser(Header header, EntrySink sink) {
        this.header = header;
        this.sink = sink;
    }

    /** Counts the entry that starts under the cursor. */
    final void countEntry() throws BadContentException {
        if (seen++ == header.count()) {
            throw new BadContentException("more entries than the " + header.count() + " declared");
        }
    }

    /** Moves to the next word of an entry. */
    static void requireWord(TextBlock text, String what) throws BadContentException {
        if (!text.nextWord()) {
            throw new BadContentException("the entry ends before its " + what);
        }
    }

    /** Passes the value that starts under the cursor, and says whether its entry counts. */
    final boolean readValue(TextBlock text, boolean dropZeros) throws BadContentException {
        boolean kept = !dropZeros || !text.isZero();
        if (header.banner().valueWords() == 2) {
            requireWord(text, "imaginary part");
            kept |= dropZeros && !text.isZero();
        }
        return kept;
    }

    final void add(int row, int column) {
        rows[batched] = row;
        columns[batched++] = column;
        flushIfFull();
    }

    final void flushIfFull() {
        if (batched == BATCH) {
            flush();
        }
    }

    final void flush() {
        if (batched > 0) {
            sink.accept(rows, columns, batched, header.banner().mirrored());
            batched = 0;
        }
    }
}
