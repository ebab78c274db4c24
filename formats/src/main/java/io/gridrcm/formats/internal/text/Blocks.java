package io.gridrcm.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;

/**
 * Deals out a text in blocks of whole lines, each line once, to any number of threads. A line past the length limit is
 * dealt in part, but long enough for {@link TextBlock#nextLine} to refuse it.
 */
public interface Blocks extends Closeable {
    /** Small enough to stay in a core's cache between being read and being parsed. */
    int DEFAULT_BYTES = 1 << 18;

    /** Puts the next block, which may have no lines, into the buffer; false when none is left. */
    boolean fill(TextBlock block) throws IOException;

    /** How much of the text has been dealt, from 0 to 1. */
    double shareRead();
}
