package io.gridrcm.ordering;

import io.gridrcm.graph.Graph;

/**
 * Orders a graph by reverse Cuthill-McKee, unless the options name another method. It is {@link Reorder} with a
 * default.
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

    /** As {@link Reorder#order(Graph, Options)}. */
    public static Ordering order(Graph graph, Options options) {
        return Reorder.order(graph, options);
    }
}
