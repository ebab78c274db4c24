package io.gridrcm.ordering;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.internal.component.Components;
import io.gridrcm.ordering.internal.fused.ComponentLoop;
import io.gridrcm.ordering.internal.fused.Tuning;
import io.gridrcm.ordering.internal.refine.Refinement;
import io.gridrcm.ordering.internal.sloan.Sloan;
import java.util.function.DoubleConsumer;

/**
 * Orders a graph by reverse Cuthill-McKee, or by a method that builds on it, in this process. One graph and its options
 * give one permutation, on any number of threads.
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
        Ordering found = options.needsOneMachine() ? improve(graph, options) : sweep(graph, options);
        if (options.keepBetter()
                && options.method().prefers(Envelope.of(graph), Envelope.of(graph, found.permutation()))) {
            return found.with(Permutation.identity(graph.vertices()));
        }
        return found;
    }

    private static Ordering sweep(Graph graph, Options options) {
        ComponentLoop engine = new ComponentLoop(Graphs.adjacencyOf(graph), options, Tuning.DEFAULT);
        Permutation permutation = Permutation.wrapOldOfNew(engine.order());
        return new Ordering(permutation, engine.components(), engine.pseudoDiameter());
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
