package io.gridrcm.sparse.internal;

import java.io.IOException;

/** A matrix as a writer sees it. Reading takes little memory, wherever the matrix lies. */
public interface SortedEntries {
    Shape shape();

    /**
     * Gives the sink those rows' entries, by row and then by column, on the caller's thread. It may be called again.
     */
    void scan(int fromRow, int toRow, MatrixSink sink) throws IOException;
}
