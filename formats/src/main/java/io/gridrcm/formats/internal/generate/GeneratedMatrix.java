package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.threads.internal.Team;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** A symmetric matrix with a full diagonal, streamed as its lower triangle. On one thread the order is fixed. */
public final class GeneratedMatrix implements EntrySource {
    private static final int VERTICES_PER_TASK = 8192;

    private final Shape shape;
    private final IntUnaryOperator rowOfVertex;

    GeneratedMatrix(Shape shape, IntUnaryOperator rowOfVertex) {
        this.shape = shape;
        this.rowOfVertex = rowOfVertex;
    }

    /**
     * The matrix with a dense block in place of each entry, in its natural order.
     *
     * @throws IllegalArgumentException if there is no such matrix
     */
    public GeneratedMatrix withUnknowns(int each) {
        return new GeneratedMatrix(each == 1 ? shape : new Unknowns(shape, each), IntUnaryOperator.identity());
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
        int tasks = (rows() - 1) / VERTICES_PER_TASK + 1;
        Team.of(threads).forEach(tasks, task -> streamFrom(task * VERTICES_PER_TASK, new Batch(sink)));
    }

    private void streamFrom(int first, Batch batch) {
        IntConsumer addNeighbour = neighbour -> batch.add(rowOfVertex.applyAsInt(neighbour));
        int end = first + Math.min(VERTICES_PER_TASK, rows() - first);
        for (int vertex = first; vertex < end; vertex++) {
            batch.startAtDiagonal(rowOfVertex.applyAsInt(vertex));
            shape.forEachLaterNeighbour(vertex, addNeighbour);
        }
        batch.flush();
    }

    /** One task's entries on their way to the sink. */
    private static final class Batch {
        private static final int CAPACITY = 4096;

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
