package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.GREATER_OR_EQUAL;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.QUOTIENT;
import static io.gridrcm.sparse.Operator.SECOND;
import static io.gridrcm.sparse.Semiring.SELECT2ND_MIN;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;

/**
 * Groups the vertices of a large graph, to contract it: each member of a maximal independent set is a centre, and every
 * other vertex joins a centre next to it. Of several ways, the gentlest that shrinks the graph by a quarter is taken.
 */
final class IndependentSetClusters {
    /** A part is made of at least this many clusters, so that balance can be found. */
    private static final int PER_PART = 20;

    private final LargeGraph graph;
    private final int n;
    private final Vector vertices;
    private final double heaviest;

    private IndependentSetClusters(LargeGraph graph, int parts) {
        this.graph = graph;
        n = graph.vertices();
        vertices = graph.space().indices(n);
        heaviest = graph.weights().reduce(PLUS) / parts / PER_PART;
    }

    /** Each vertex's cluster, numbered from 0 without gaps. */
    static Vector of(LargeGraph graph, int parts) {
        try (Scope scope = graph.space().scope()) {
            return scope.export(new IndependentSetClusters(graph, parts).find());
        }
    }

    private Vector find() {
        try (Scope scope = graph.space().scope()) {
            boolean weighted = graph.a().field() != Field.PATTERN;
            Vector centreOf = centres(weighted ? heavyEdges() : graph.a());
            Vector centres = vertices.select(EQUAL, centreOf);
            scope.keepOnly(centreOf, centres);
            if (weighted && !areFew(centres)) {
                centreOf = centres(graph.a());
                centres = vertices.select(EQUAL, centreOf);
                scope.keepOnly(centreOf, centres);
            }
            if (!areFew(centres)) {
                centreOf = withPairs(centreOf);
                centres = vertices.select(EQUAL, centreOf);
            }
            return scope.export(
                    areFew(centres) ? LargeGraph.ranks(centres).extract(centreOf) : vertices.apply(QUOTIENT, 2));
        }
    }

    private boolean areFew(Vector centres) {
        return centres.count() <= n * 3L / 4;
    }

    /** A cut should avoid these, so they are the ones to hide inside clusters. */
    private Matrix heavyEdges() {
        Matrix a = graph.a();
        return a.select(GREATER_OR_EQUAL, a.reduceRows(PLUS).reduce(PLUS) / (double) Math.max(1, a.count()));
    }

    /** Each vertex's centre along those edges. The vertices of a cluster that would be too heavy stay alone. */
    private Vector centres(Matrix edges) {
        Vector centreOf = Workspaces.vectorFrom(edges, n, FindCentres::new);
        Vector tooHeavy = graph.weights().scatter(PLUS, centreOf, n).select(GREATER, heaviest);
        return tooHeavy.count() == 0 ? centreOf : centreOf.assign(vertices.select(Mask.of(tooHeavy.extract(centreOf))));
    }

    /** Pairs lone vertices that have the same lowest neighbour, as a star's leaves do, or that have none. */
    private Vector withPairs(Vector centreOf) {
        Vector alone = vertices.apply(SECOND, 1).scatter(PLUS, centreOf, n).select(EQUAL, 1);
        Vector neighbour = alone.apply(SECOND, -1).assign(graph.a().times(SELECT2ND_MIN, vertices, Mask.of(alone)));
        Vector pairOf = LargeGraph.ranks(neighbour).apply(QUOTIENT, 2);
        Vector partner = vertices.scatter(MIN, pairOf, n).extract(pairOf);
        return centreOf.assign(partner.select(Mask.of(neighbour.select(EQUAL, neighbour.extract(partner)))));
    }
}
