package io.gridrcm.sparse.internal;

import java.io.IOException;

/** Takes a matrix's entries in batches. */
@FunctionalInterface
public interface MatrixSink {
    /**
     * Takes the entries {@code (rows[k], columns[k])} for {@code k < count}, from 0. The arrays stay the caller's.
     *
     * @param words {@link Field#words} for each entry: an integer, the bits of a double, or those of a real and an
     *     imaginary part
     */
    void accept(int[] rows, int[] columns, long[] words, int count) throws IOException;
}
