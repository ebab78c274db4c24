package io.gridrcm.formats.internal.generate;

import io.gridrcm.formats.internal.reader.EntryBatch;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.threads.internal.Team;
import java.util.function.IntUnaryOperator;

/** A symmetric matrix with a full diagonal, streamed as its lower triangle. On one thread the order is fixed. */
public final class GeneratedMatrix implements EntrySource {
    private static final int VERTICES_PER_TASK = 8192;

    private final GraphShape shape;
    private final IntUnaryOperator rowOfVertex;

    GeneratedMatrix(GraphShape shape, IntUnaryOperator rowOfVertex) {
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
        Team.of(threads)
                .forEach(
                        tasks,
                        task -> streamFrom(task * VERTICES_PER_TASK, new EntryBatch(sink, /* mirrored= */ true)));
    }

    private void streamFrom(int first, EntryBatch batch) {
        int end = first + Math.min(VERTICES_PER_TASK, rows() - first);
        for (int vertex = first; vertex < end; vertex++) {
            int row = rowOfVertex.applyAsInt(vertex);
            batch.add(row, row);
            shape.forEachLaterNeighbour(vertex, neighbour -> {
                int other = rowOfVertex.applyAsInt(neighbour);
                batch.add(Math.max(row, other), Math.min(row, other));
            });
        }
        batch.flush();
    }
}
