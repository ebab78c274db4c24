package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** See {@link SortedEntries#watchedBy}. */
record WatchedEntries(SortedEntries matrix, DoubleConsumer listener) implements SortedEntries {
    @Override
    public Shape shape() {
        return matrix.shape();
    }

    @Override
    public Team team() {
        return matrix.team();
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        matrix.scan(fromRow, toRow, watched(sink));
    }

    @Override
    public void scanLower(int fromRow, int toRow, MatrixSink sink) throws IOException {
        matrix.scanLower(fromRow, toRow, watched(sink));
    }

    @Override
    public SortedEntries built(int fromRow, int toRow) {
        return matrix.built(fromRow, toRow).watchedBy(listener);
    }

    @Override
    public void scanArrays(int fromRow, int toRow, ArraySink sink) throws IOException {
        double all = shape().rows();
        matrix.scanArrays(fromRow, toRow, (row, columns, words, from, to) -> {
            listener.accept(row / all);
            sink.accept(row, columns, words, from, to);
        });
    }

    @Override
    public int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) throws IOException {
        return matrix.rowLengths(fromRow, toRow, lowerOnly);
    }

    private MatrixSink watched(MatrixSink sink) {
        double all = shape().rows();
        return (rows, columns, words, count) -> {
            if (count > 0) {
                listener.accept(rows[0] / all);
            }
            sink.accept(rows, columns, words, count);
        };
    }
}
