package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;

/**
 * George's nested dissection: a separator comes last, after the two sides, which are ordered in the same way. A side
 * that one cell can hold goes on there, on all its threads.
 */
public final class NestedDissection {
    private static final int SEPARATOR = 2;
    /** A separator that leaves more than this share on one side gains too little for another round. */
    private static final double LARGEST_SIDE = 0.95;

    private NestedDissection() {}

    /** Each vertex's place, for a symmetric matrix without a diagonal. */
    public static Vector newOfOld(Matrix a) {
        return newOfOld(a, LargeGraph.ONE_CELL);
    }

    /** With another {@link LargeGraph#oneCell}. */
    public static Vector newOfOld(Matrix a, long oneCell) {
        try (Scope scope = a.workspace().scope()) {
            LargeGraph graph = new LargeGraph(a.as(Field.PATTERN), a.workspace().filled(a.rows(), 1), oneCell);
            return scope.export(graph.fitsOneCell() ? graph.solve(Problem.DISSECTION) : dissect(graph));
        }
    }

    private static Vector dissect(LargeGraph graph) {
        Vector side = Multilevel.labels(graph, Problem.SEPARATION);
        if (Math.max(side.select(EQUAL, 0).count(), side.select(EQUAL, 1).count()) > LARGEST_SIDE * graph.vertices()) {
            return LargeGraph.ranks(
                    graph.space().filled(graph.vertices(), 0).assign(graph.a().reduceRows(PLUS)));
        }
        Vector places = LargeGraph.ranks(side);
        int first = 0;
        for (int half = 0; half < SEPARATOR; half++) {
            Scope scope = graph.space().scope();
            try (scope) {
                Vector inHalf = places.select(Mask.of(side.select(EQUAL, half))).apply(MINUS, first);
                int size = (int) inHalf.count();
                Vector order = newOfOld(graph.a().relabel(inHalf, inHalf, size, size), graph.oneCell());
                places.assign(order.extract(inHalf).apply(PLUS, first));
                first += size;
            }
        }
        return places;
    }
}
