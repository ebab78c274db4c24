package io.gridrcm.graph;

import java.io.IOException;

/** A square matrix whose entries can be streamed, as often as needed. */
public interface EntrySource {
    /** The number of rows, which is also the number of columns. */
    int rows();

    /**
     * About how many entries the matrix has once its pattern is symmetric. This serves to plan memory. It may rest on a
     * file's word, so nothing is allocated by it.
     */
    long expectedEntries();

    /** Gives every entry to the sink, from at most that many threads. What the sink throws ends the stream. */
    void streamTo(EntrySink sink, int threads) throws IOException;
}
