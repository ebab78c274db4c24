package io.gridrcm.ordering;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.internal.component.Components;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import io.gridrcm.ordering.internal.fill.FillReduction;
import io.gridrcm.ordering.internal.fill.Heartbeat;
import io.gridrcm.ordering.internal.fused.ComponentLoop;
import io.gridrcm.ordering.internal.fused.Tuning;
import io.gridrcm.ordering.internal.refine.Refinement;
import io.gridrcm.ordering.internal.sloan.Sloan;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.ArraySource;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.DoubleConsumer;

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
        if (options.start() instanceof Start.Vertex given && given.index() >= graph.vertices()) {
            throw new IllegalArgumentException("the start vertex " + given.index() + " is outside a matrix of "
                    + graph.vertices() + " rows, counted from 0");
        }
        Ordering found = find(graph, options);
        return options.keepBetter() && inputBeats(found.permutation(), graph, options.method())
                ? found.with(Permutation.identity(graph.vertices()))
                : found;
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

    private static Ordering find(Graph graph, Options options) {
        if (options.method().reducesFill()) {
            return reduceFill(graph, options);
        }
        return options.needsOneMachine() ? improve(graph, options) : sweep(graph, options);
    }

    private static boolean inputBeats(Permutation found, Graph graph, Method method) {
        return method.reducesFill()
                ? Cholesky.of(graph).isCheaperThan(Cholesky.of(graph, found))
                : method.prefers(Envelope.of(graph), Envelope.of(graph, found));
    }

    private static Ordering reduceFill(Graph graph, Options options) {
        Team team = new Team(options.threads(), Grain.DEFAULT, new Heartbeat(options.progress()));
        FillReduction.Found found = new FillReduction(graph, team).order(options.method());
        options.progress().labelled(0, graph.vertices());
        return new Ordering(found.permutation(), found.components(), 0);
    }

    private static Ordering sweep(Graph graph, Options options) {
        ComponentLoop loop = new ComponentLoop(Graphs.adjacencyOf(graph), options, Tuning.DEFAULT);
        Permutation permutation = Permutation.wrapOldOfNew(loop.order());
        return new Ordering(permutation, loop.components(), loop.pseudoDiameter());
    }

    private static Ordering improve(Graph graph, Options options) {
        Options rcm = options.withMethod(Method.RCM);
        Ordering swept = sweep(graph, rcm);
        Adjacency adjacency = Graphs.adjacencyOf(graph);
        DoubleConsumer shareDone = share -> options.progress().labelled(0, (long) (share * graph.vertices()));
        int[] oldOfNew;
        if (options.method() == Method.SLOAN) {
            oldOfNew = Sloan.improve(adjacency, swept.permutation(), shareDone);
        } else {
            Permutation begin = noWiderThanAuto(graph, rcm, swept.permutation());
            oldOfNew = Refinement.improve(adjacency, begin, options.refinement(), shareDone);
        }
        return swept.with(
                Permutation.wrapOldOfNew(options.method() == Method.CM ? Components.reversed(oldOfNew) : oldOfNew));
    }

    private static Permutation noWiderThanAuto(Graph graph, Options options, Permutation swept) {
        if (options.start().equals(Start.AUTO)) {
            return swept;
        }
        Permutation auto = sweep(graph, options.withStart(Start.AUTO)).permutation();
        return Envelope.of(graph, auto).bandwidth() < Envelope.of(graph, swept).bandwidth() ? auto : swept;
    }
}
