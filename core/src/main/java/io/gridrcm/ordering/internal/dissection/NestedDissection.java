package io.gridrcm.ordering.internal.dissection;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.GREATER_OR_EQUAL;
import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;

import io.gridrcm.cut.internal.CutRequest;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Multilevel;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;

/**
 * George's nested dissection: a separator comes last, after the two sides, which are ordered in the same way. A side
 * that one cell can hold goes on there, on all its threads.
 *
 * <p>A graph with hubs may have no small separator, and an even one then leaves the hubs to fill a side. There the
 * vertices of highest degree come last instead, a few at a time, until the rest has a small separator or fits one cell.
 */
public final class NestedDissection {
    private static final int SEPARATOR = 2;
    /** A separator with more than this share of the vertices is large. */
    private static final double LARGE = 0.05;
    /** A graph has hubs if the vertices with more than this many times the mean degree hold a tenth of the entries. */
    private static final double HUB = 3;
    /** The share of the vertices that is left after a round of setting hubs aside. */
    private static final double LEFT = 0.95;

    private final long oneCell;
    private final int effort;

    /** The effort counts as a partition's does, and the other number as {@link LargeGraph#oneCell}. */
    public NestedDissection(int effort, long oneCell) {
        this.effort = effort;
        this.oneCell = oneCell;
    }

    /** Each vertex's place, for a symmetric matrix without a diagonal. */
    public Vector places(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            LargeGraph graph = unweighted(a);
            return scope.export(
                    graph.fitsOneCell()
                            ? Workspaces.vectorFrom(
                                    graph.a(),
                                    graph.vertices(),
                                    (result, matrix) -> new DissectOnOneCell(result, matrix, effort))
                            : dissect(graph));
        }
    }

    private Vector dissect(LargeGraph graph) {
        Vector side = Multilevel.labels(graph, CutRequest.SEPARATION);
        if (hasLargeSeparator(side) && hasHubs(graph)) {
            return hubsLast(graph);
        }
        Vector places = LargeGraph.ranks(side);
        int first = 0;
        for (int half = 0; half < SEPARATOR; half++) {
            int size = (int) side.select(EQUAL, half).count();
            orderRange(graph, places, first, size);
            first += size;
        }
        return places;
    }

    /** A loop, since a recursion would keep each round's graph. */
    private Vector hubsLast(LargeGraph graph) {
        Vector places = graph.space().indices(graph.vertices());
        int size = graph.vertices();
        while (true) {
            Scope scope = graph.space().scope();
            try (scope) {
                Vector inRest = places.select(LESS, size);
                LargeGraph rest = unweighted(graph.a().relabel(inRest, inRest, size, size));
                if (size < graph.vertices()
                        && (rest.fitsOneCell() || !hasLargeSeparator(Multilevel.labels(rest, CutRequest.SEPARATION)))) {
                    return places.assign(places(rest.a()).extract(inRest));
                }
                size = (int) (LEFT * size);
                // All but the hubs tie, and so keep their order.
                Vector key = LargeGraph.ranks(degrees(rest)).apply(MAX, size - 1);
                places.assign(LargeGraph.ranks(key).extract(inRest));
            }
        }
    }

    /** Orders the vertices of those places among themselves. */
    private void orderRange(LargeGraph graph, Vector places, int first, int size) {
        Scope scope = graph.space().scope();
        try (scope) {
            Vector inRange =
                    places.apply(MINUS, first).select(GREATER_OR_EQUAL, 0).select(LESS, size);
            Vector order = places(graph.a().relabel(inRange, inRange, size, size));
            places.assign(order.extract(inRange).apply(PLUS, first));
        }
    }

    private static boolean hasLargeSeparator(Vector side) {
        return side.select(EQUAL, SEPARATOR).count() > LARGE * side.length();
    }

    private static boolean hasHubs(LargeGraph graph) {
        double entries = (double) graph.a().count();
        return degrees(graph).select(GREATER, HUB * entries / graph.vertices()).reduce(PLUS) > entries / 10;
    }

    private static Vector degrees(LargeGraph graph) {
        return graph.space().filled(graph.vertices(), 0).assign(graph.a().reduceRows(PLUS));
    }

    private LargeGraph unweighted(Matrix a) {
        return new LargeGraph(a.as(Field.PATTERN), a.workspace().filled(a.rows(), 1), oneCell);
    }
}
