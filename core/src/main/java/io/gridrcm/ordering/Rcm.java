package io.gridrcm.ordering;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.internal.LocalEngine;
import io.gridrcm.ordering.internal.Tuning;

/**
 * Orders a graph by reverse Cuthill-McKee, in this process. One graph, start and method give one permutation, on any
 * number of threads.
 *
 * <pre>{@code
 * Graph graph = Graph.fromCsr(n, rowStart, columns);
 * int[] oldOfNew = Rcm.order(graph).permutation().oldOfNew();
 * }</pre>
 */
public final class Rcm {
    private Rcm() {}

    /** Orders the graph under {@link Options#defaults}. */
    public static Ordering order(Graph graph) {
        return order(graph, Options.defaults());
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
        LocalEngine engine = new LocalEngine(Graphs.adjacencyOf(graph), options, Tuning.DEFAULT);
        Permutation permutation = Permutation.wrapOldOfNew(engine.order());
        return new Ordering(permutation, engine.components(), engine.pseudoDiameter());
    }
}
