package io.gridrcm.formats.internal.text;

import java.io.IOException;

/** One thread's parser. */
public interface BlockParser {
    /** Reads all the lines of the block. */
    void parse(TextBlock block) throws IOException;
}
