package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.io.BadContentException;

/** One thread's parser. */
public interface BlockParser {
    /** Reads all the lines of the block. */
    void parse(TextBlock block) throws BadContentException;
}
