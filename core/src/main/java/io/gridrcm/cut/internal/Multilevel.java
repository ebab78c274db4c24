package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.GREATER_OR_EQUAL;
import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.QUOTIENT;
import static io.gridrcm.sparse.Operator.TIMES;
import static io.gridrcm.sparse.Semiring.OR_AND;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Partitions or separates a graph of any size. While one cell cannot hold it, its {@link IndependentSetClusters} are
 * contracted. The coarsest graph is cut on one cell, and on the way back one cell refines the band around the cut, with
 * the rest of each part merged into a fixed anchor. No step knows how the graph is spread.
 */
public final class Multilevel {
    /**
     * A cluster reaches one edge from its centre, so the best cut lies within about that many layers of the coarse one.
     */
    private static final int WIDENINGS = 2;
    /** A band that could not be widened is drawn again around the new cut. */
    private static final int PASSES = WIDENINGS + 1;

    private final LargeGraph graph;
    private final CutRequest request;
    private final Workspace space;
    private final int n;

    private Multilevel(LargeGraph graph, CutRequest request) {
        this.graph = graph;
        this.request = request;
        space = graph.space();
        n = graph.vertices();
    }

    /** Each vertex's part or side. */
    public static Vector labels(LargeGraph graph, CutRequest request) {
        try (Scope scope = graph.space().scope()) {
            return scope.export(graph.fitsOneCell() ? graph.solve(request) : new Multilevel(graph, request).solve());
        }
    }

    /** Where weights are awkward, a light part may be the room that a heavy vertex needs, and the upper limit rules. */
    private Vector solve() {
        Vector labels = throughLevels();
        if (request.goal() == CutRequest.Goal.PARTITION
                && !rebalance(labels)
                && partWeights(labels).reduce(MAX) > request.heaviestPart()) {
            Multilevel relaxed = new Multilevel(graph, request.withoutLowerLimit());
            labels = relaxed.throughLevels();
            relaxed.rebalance(labels);
            rebalance(labels);
        }
        return labels;
    }

    private Vector throughLevels() {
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
            Vector clusterOf = IndependentSetClusters.of(graph, request.parts());
            int clusters = (int) clusterOf.reduce(MAX) + 1;
            if (clusters < request.parts() && !request.isSeparation()) {
                return scope.export(LargeGraph.ranks(clusterOf)
                        .apply(TIMES, request.parts())
                        .apply(QUOTIENT, n));
            }
            return scope.export(labels(graph.contract(clusterOf, clusters), request.coarser())
                    .extract(clusterOf));
        }
    }

    /** Returns the band's layers on each side of the cut. */
    private int refineBand(Vector labels) {
        Vector sizes = sizes();
        Vector band = graph.cutEdges(labels);
        int layers = 1;
        for (; layers <= WIDENINGS; layers++) {
            Vector wider = band.union(MIN, graph.a().times(OR_AND, band));
            if (sizes.select(Mask.of(wider)).reduce(PLUS) > graph.oneCell()) {
                break;
            }
            band = wider;
        }
        forEachWindow(placesOf(band, labels), sizes, window -> solveWindow(labels, window, request::refining));
        return layers;
    }

    /**
     * Swaps vertices along the cut. That cannot balance parts that no edge joins, so then any vertex may move. Returns
     * whether there was nothing to do.
     */
    private boolean rebalance(Vector labels) {
        if (isBalanced(labels)) {
            return true;
        }
        balanceAmong(graph.cutEdges(labels), labels);
        if (!isBalanced(labels)) {
            balanceAmong(labels, labels);
        }
        return false;
    }

    private void balanceAmong(Vector movable, Vector labels) {
        forEachWindow(placesOf(movable, labels), sizes(), window -> {
            if (!isBalanced(labels)) {
                solveWindow(labels, window, request::balancing);
            }
        });
    }

    private boolean isBalanced(Vector labels) {
        Vector weights = partWeights(labels);
        return weights.reduce(MIN) >= request.lightestPart() && weights.reduce(MAX) <= request.heaviestPart();
    }

    private Vector partWeights(Vector labels) {
        return graph.weights().scatter(PLUS, labels, request.parts());
    }

    /** What each vertex takes of a cell: itself and its entries. */
    private Vector sizes() {
        return space.filled(n, 1).accumulate(PLUS, graph.a().as(Field.PATTERN).reduceRows(PLUS));
    }

    /** Numbers those vertices from 0, by part. Each part's lowest stays in its anchor, so that none is emptied. */
    private Vector placesOf(Vector movable, Vector labels) {
        Vector lowest = space.indices(n).scatter(MIN, labels, request.parts());
        Vector pinned = lowest.scatter(MIN, lowest, n);
        return LargeGraph.ranks(labels.select(Mask.of(movable)).select(Mask.not(pinned)));
    }

    /** Cuts the places into ranges that one cell can hold, and numbers each from 0. */
    private void forEachWindow(Vector placeOf, Vector sizes, Consumer<Vector> action) {
        double places = (double) placeOf.count();
        double windows =
                Math.min(places, Math.ceil(sizes.select(Mask.of(placeOf)).reduce(PLUS) / (double) graph.oneCell()));
        if (windows == 1) {
            action.accept(placeOf);
            return;
        }
        double width = Math.ceil(places / windows);
        for (double from = 0; from < places; from += width) {
            Scope scope = space.scope();
            try (scope) {
                forEachWindow(
                        placeOf.select(GREATER_OR_EQUAL, from)
                                .apply(MINUS, from)
                                .select(LESS, width),
                        sizes,
                        action);
            }
        }
    }

    private void solveWindow(Vector labels, Vector placeOf, IntFunction<CutRequest> ofMovable) {
        int movable = (int) placeOf.count();
        int size = movable + request.parts();
        Vector groupOf = labels.apply(PLUS, movable).assign(placeOf);
        Vector start = space.indices(size).apply(MINUS, movable).assign(labels.scatter(MIN, placeOf, size));
        labels.assign(graph.contractAround(placeOf, groupOf, size)
                .solve(ofMovable.apply(movable), start)
                .extract(placeOf));
    }
}
