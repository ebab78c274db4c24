package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A symmetric matrix with a full diagonal, streamed as its lower triangle. On one thread the order is fixed. */
public final class GeneratedMatrix implements EntrySource {
    private static final int VERTICES_PER_CLAIM = 4096;

    private final Shape shape;
    private final IntUnaryOperator rowOfVertex;

    GeneratedMatrix(Shape shape, IntUnaryOperator rowOfVertex) {
        this.shape = shape;
        this.rowOfVertex = rowOfVertex;
    }

    /** The same graph, with its vertices numbered at random. */
    public GeneratedMatrix shuffled(long seed) {
        return new GeneratedMatrix(shape, new FeistelShuffle(rows(), seed));
    }

    @Override
    public int rows() {
        return shape.vertices();
    }

    @Override
    public long expectedEntries() {
        return rows() + 2 * shape.expectedEdges();
    }

    /** The exact number of entries that a sink is given. */
    long storedEntries() {
        return rows() + shape.edges();
    }

    /** A diagonal value that makes the matrix strictly dominant, and so positive definite, when the rest are -1. */
    int dominantDiagonal() {
        return shape.degreeBound() + 1;
    }

    @Override
    public void streamTo(EntrySink sink, int threads) {
        AtomicLong nextVertex = new AtomicLong();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntStream.range(0, threads).parallel().forEach(worker -> {
            try {
                streamClaims(nextVertex, new Batch(sink));
            } catch (RuntimeException | Error e) {
                nextVertex.set(rows());
                failure.compareAndSet(null, e);
            }
        });
        // Thrown only now, so that no thread still calls the sink.
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    private void streamClaims(AtomicLong nextVertex, Batch batch) {
        IntConsumer addNeighbour = neighbour -> batch.add(rowOfVertex.applyAsInt(neighbour));
        long first;
        while ((first = nextVertex.getAndAdd(VERTICES_PER_CLAIM)) < rows()) {
            int end = (int) Math.min(first + VERTICES_PER_CLAIM, rows());
            for (int vertex = (int) first; vertex < end; vertex++) {
                batch.startAtDiagonal(rowOfVertex.applyAsInt(vertex));
                shape.forEachLaterNeighbour(vertex, addNeighbour);
            }
        }
        batch.flush();
    }

    /** One thread's entries on their way to the sink. */
    private static final class Batch {
        private static final int CAPACITY = 8192;

        private final EntrySink sink;
        private final int[] rows = new int[CAPACITY];
        private final int[] columns = new int[CAPACITY];
        private int count;
        private int diagonal;

        Batch(EntrySink sink) {
            this.sink = sink;
        }

        void startAtDiagonal(int row) {
            diagonal = row;
            add(row);
        }

        void add(int neighbour) {
            rows[count] = Math.max(diagonal, neighbour);
            columns[count] = Math.min(diagonal, neighbour);
            if (++count == CAPACITY) {
                flush();
            }
        }

        void flush() {
            sink.accept(rows, columns, count, /* symmetric= */ true);
            count = 0;
        }
    }
}
