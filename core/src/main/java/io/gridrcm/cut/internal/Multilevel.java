package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.GREATER_OR_EQUAL;
import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.QUOTIENT;
import static io.gridrcm.sparse.Operator.TIMES;
import static io.gridrcm.sparse.Semiring.OR_AND;
import static io.gridrcm.sparse.Semiring.SELECT2ND_MIN;

import io.gridrcm.analysis.IndependentSet;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;

/**
 * Partitions or separates a graph of any size. While one cell cannot hold it, each member of a maximal independent set
 * absorbs its neighbours. The coarsest graph is cut on one cell, and on the way back one cell refines the band around
 * the cut, with the rest of each part merged into a fixed anchor. No step knows how the graph is spread.
 */
public final class Multilevel {
    /** A part is made of at least this many clusters, so that balance can be found. */
    private static final int CLUSTERS_PER_PART = 20;
    /**
     * A cluster reaches one edge from its centre, so the best cut lies within about that many layers of the coarse one.
     */
    private static final int WIDENINGS = 2;
    /** A band that could not be widened is drawn again around the new cut. */
    private static final int PASSES = WIDENINGS + 1;

    private final LargeGraph graph;
    private final Problem problem;
    private final Workspace space;
    private final int n;

    private Multilevel(LargeGraph graph, Problem problem) {
        this.graph = graph;
        this.problem = problem;
        space = graph.space();
        n = graph.vertices();
    }

    /** Each vertex's part or side. */
    public static Vector labels(LargeGraph graph, Problem problem) {
        try (Scope scope = graph.space().scope()) {
            return scope.export(graph.fitsOneCell() ? graph.solve(problem) : new Multilevel(graph, problem).solve());
        }
    }

    private Vector solve() {
        Vector labels = coarseLabels();
        for (int layers = 0; layers < PASSES; ) {
            Scope scope = space.scope();
            try (scope) {
                layers += refineBand(labels);
            }
        }
        return labels;
    }

    private Vector coarseLabels() {
        try (Scope scope = space.scope()) {
            Vector clusterOf = clusters();
            scope.keepOnly(clusterOf);
            int clusters = (int) clusterOf.reduce(MAX) + 1;
            if (clusters < problem.parts() && !problem.isSeparation()) {
                return scope.export(LargeGraph.ranks(clusterOf)
                        .apply(TIMES, problem.parts())
                        .apply(QUOTIENT, n));
            }
            return scope.export(labels(graph.contract(clusterOf, clusters, clusterOf), problem.coarser())
                    .extract(clusterOf));
        }
    }

    /** Where too few vertices find a cluster that is light enough, as in a star, consecutive ones pair up. */
    private Vector clusters() {
        Vector vertices = space.indices(n);
        Vector centres =
                vertices.select(Mask.of(IndependentSet.members(graph.a(), 0).select(EQUAL, 1)));
        Vector centreOf = centres.union(MIN, graph.a().times(SELECT2ND_MIN, centres));
        double heaviest = graph.weights().reduce(PLUS) / problem.parts() / CLUSTERS_PER_PART;
        Vector tooHeavy = graph.weights().scatter(PLUS, centreOf, n).select(GREATER, heaviest);
        centreOf.assign(vertices.select(Mask.of(tooHeavy.extract(centreOf))));
        Vector kept = vertices.select(EQUAL, centreOf);
        return kept.count() > n * 3L / 4
                ? vertices.apply(QUOTIENT, 2)
                : LargeGraph.ranks(kept).extract(centreOf);
    }

    /** Refines the band in as many windows as one cell needs, and returns its layers on each side of the cut. */
    private int refineBand(Vector labels) {
        Vector sizes =
                space.filled(n, 1).accumulate(PLUS, graph.a().as(Field.PATTERN).reduceRows(PLUS));
        Vector band = belowOwn(labels).union(MIN, belowOwn(labels.apply(TIMES, -1)));
        int layers = 1;
        for (; layers <= WIDENINGS; layers++) {
            Vector wider = band.union(MIN, graph.a().times(OR_AND, band));
            if (sizes.select(Mask.of(wider)).reduce(PLUS) > graph.oneCell()) {
                break;
            }
            band = wider;
        }
        // Each part's lowest vertex stays in its anchor, so that none is emptied.
        Vector vertices = space.indices(n);
        Vector pinned = vertices.select(
                EQUAL, vertices.scatter(MIN, labels, problem.parts()).extract(labels));
        Vector ranks = LargeGraph.ranks(labels.select(Mask.of(band)).select(Mask.not(pinned)));
        double windows = Math.ceil(sizes.select(Mask.of(ranks)).reduce(PLUS) / (double) graph.oneCell());
        double width = Math.ceil((double) ranks.count() / windows);
        for (double from = 0; from < (double) ranks.count(); from += width) {
            Scope scope = space.scope();
            try (scope) {
                refineWindow(
                        labels,
                        ranks.select(GREATER_OR_EQUAL, from).apply(MINUS, from).select(LESS, width));
            }
        }
        return layers;
    }

    /** The vertices that have a neighbour with a lower label. */
    private Vector belowOwn(Vector labels) {
        return graph.a().times(SELECT2ND_MIN, labels).select(LESS, labels);
    }

    private void refineWindow(Vector labels, Vector placeOf) {
        int movable = (int) placeOf.count();
        int size = movable + problem.parts();
        Vector groupOf = labels.apply(PLUS, movable).assign(placeOf);
        Vector start = space.indices(size).apply(MINUS, movable).assign(labels.scatter(MIN, placeOf, size));
        labels.assign(graph.contract(groupOf, size, placeOf)
                .solve(problem.refining(movable), start)
                .extract(placeOf));
    }
}
