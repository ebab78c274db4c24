package io.gridrcm.ordering;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.OrderingProgram;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import io.gridrcm.ordering.internal.fill.ProgressCheckpoint;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Orders a graph by any {@link Method}, in this process. One graph and its options give one permutation, on any number
 * of threads.
 *
 * <pre>{@code
 * Graph graph = Graph.fromCsr(n, rowStart, columns);
 * int[] oldOfNew = Reorder.order(graph, Method.FILL).permutation().oldOfNew();
 * }</pre>
 */
public final class Reorder {
    private Reorder() {}

    /** Orders the graph by that method, and otherwise under {@link Options#defaults}. */
    public static Ordering order(Graph graph, Method method) {
        return order(graph, Options.defaults().withMethod(method));
    }

    /**
     * Orders the graph.
     *
     * @throws IllegalArgumentException if the start is a vertex that the graph lacks
     */
    public static Ordering order(Graph graph, Options options) {
        MatrixOrder.checkStart(options.start(), graph.vertices());
        Team team = new Team(options.threads(), Grain.DEFAULT, new ProgressCheckpoint(options.progress()));
        OrderingProgram.Found found = options.method().program().order(graph, options, team);
        boolean keepsInput = options.keepBetter() && inputBeats(found.permutation(), graph, options.method());
        return new Ordering(
                keepsInput ? Permutation.identity(graph.vertices()) : found.permutation(),
                found.components(),
                found.pseudoDiameter());
    }

    /**
     * Orders the columns of any matrix by minimum degree, for the factor of {@code A^T A}, which is never formed. The
     * matrix has the entries {@code (entryRows[k], entryColumns[k])}, in any order.
     *
     * @throws IllegalArgumentException if the arrays describe no matrix of that size
     */
    public static Permutation columns(int rows, int columns, int[] entryRows, int[] entryColumns) {
        Shape shape = new Shape(rows, columns, Field.PATTERN);
        try {
            return ColumnPattern.of(new ArraySource(shape, entryRows, entryColumns, new long[0]), 1)
                    .order(Progress.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean inputBeats(Permutation found, Graph graph, Method method) {
        return method.reducesFill()
                ? Cholesky.of(graph).isCheaperThan(Cholesky.of(graph, found))
                : method.prefers(Envelope.of(graph), Envelope.of(graph, found));
    }
}
