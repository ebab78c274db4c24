package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.TextBlock;

/** What the parsers of both layouts share: they count entries and read values. */
abstract class EntryParser implements BlockParser {
    /** Short runs let the JIT compile a fast path early, as a whole method. */
    static final int RUN_LINES = 64;

    final MtxHeader header;

    /** The entries that this parser has read, dropped zeros included. */
    long seen;

    EntryParser(MtxHeader header) {
        this.header = header;
    }

    /** Counts the entry that starts under the cursor. */
    final void countEntry() throws BadContentException {
        if (seen++ == header.count()) {
            throw new BadContentException("more entries than the " + header.count() + " declared"
                    + (header.banner().isSkewArray()
                            ? "; a skew-symmetric array stores only what lies below its diagonal"
                            : ""));
        }
    }

    /** The word under the cursor as a row or a column that counts from the base, made 0-based. */
    static int index(TextBlock text, String what, int base, int count) throws BadContentException {
        long index = WholeNumbers.read(text, what);
        if (index < base || index - base >= count) {
            throw new BadContentException(what + " " + index + " is outside " + base + ".." + (count - 1 + base)
                    + (index == 0 && base == 1 ? "; if the file counts from 0, give --input-base 0" : ""));
        }
        return (int) (index - base);
    }

    /** Where the next line starts if this one ends there, and otherwise -1. */
    static int afterLineEnd(byte[] bytes, int at) {
        if (bytes[at] == '\n') {
            return at + 1;
        }
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : -1;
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
}
