package io.gridrcm.job.internal;

import io.gridrcm.sparse.internal.data.Block;

/**
 * About how much memory a job holds at its peak. Where that depends on the data, as a product's size does, this is a
 * first guess, and the cells refuse what passes it.
 *
 * @param spread the bytes that the cells divide among them: matrices' entries and vectors
 * @param lines the longest side of any matrix
 * @param bytesPerLine what a cell needs for each row and each column of its blocks
 * @param gathered what one cell needs while it works alone, and nothing is being built beside that
 */
public record Footprint(long spread, int lines, int bytesPerLine, long gathered) {
    public Footprint(long spread, int lines, int bytesPerLine) {
        this(spread, lines, bytesPerLine, 0);
    }

    /** What a matrix takes while it is built, from a file or from another matrix. */
    public static long building(Header matrix) {
        return matrix.entries() * Long.BYTES * (1 + matrix.shape().field().words());
    }

    /** What it takes once built. */
    public static long built(Header matrix) {
        return Block.bytes(matrix.entries(), matrix.shape().field());
    }
}
