package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** A matrix as a writer sees it. Reading takes little memory, wherever the matrix lies. */
public interface SortedEntries {
    Shape shape();

    /**
     * Gives the sink those rows' entries, by row and then by column, on the caller's thread. It may be called again.
     */
    void scan(int fromRow, int toRow, MatrixSink sink) throws IOException;

    /** The threads that may scan at once. With only one, a scan may be costly to begin, so make few. */
    default Team team() {
        return Team.of(1);
    }

    /** As {@link #scan}, for a reader that skips the entries above the diagonal. They may be left out. */
    default void scanLower(int fromRow, int toRow, MatrixSink sink) throws IOException {
        scan(fromRow, toRow, sink);
    }

    /** The same matrix, for a reader that scans those rows several times, and no others. It may hold a copy of them. */
    default SortedEntries built(int fromRow, int toRow) {
        return this;
    }

    /** As {@link #scan}, for a reader that has no use for each entry's row. */
    default void scanArrays(int fromRow, int toRow, ArraySink sink) throws IOException {
        scan(fromRow, toRow, (rows, columns, words, count) -> {
            if (count > 0) {
                sink.accept(rows[0], columns, words, 0, count);
            }
        });
    }

    /** How many entries each of those rows has, in all or only up to the diagonal. */
    default int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) throws IOException {
        int[] lengths = new int[toRow - fromRow];
        scan(fromRow, toRow, (rows, columns, words, count) -> {
            for (int k = 0; k < count; k++) {
                lengths[rows[k] - fromRow] += lowerOnly && columns[k] > rows[k] ? 0 : 1;
            }
        });
        return lengths;
    }

    /** The same matrix, whose scans tell how far down they are, from 0 to 1. The listener may throw, to end them. */
    default SortedEntries watchedBy(DoubleConsumer listener) {
        return new WatchedEntries(this, listener);
    }

    /** Takes consecutive entries where they lie. */
    @FunctionalInterface
    interface ArraySink {
        /** Takes the places {@code from..to-1} of the arrays, which it only reads. No entry lies above that row. */
        void accept(int row, int[] columns, long[] words, int from, int to) throws IOException;
    }
}
