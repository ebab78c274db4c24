package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.GREATER;
import static io.gridrcm.sparse.Operator.HASH;
import static io.gridrcm.sparse.Operator.SECOND;
import static io.gridrcm.sparse.Semiring.OR_AND;
import static io.gridrcm.sparse.Semiring.SELECT2ND_MIN;

import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;

/**
 * A maximal independent set of the undirected graph, by Luby's method. In each round the candidates draw lots, and each
 * whose lot is lower than all its neighbours' joins the set. Lots are hashes of the vertex and the seed, so no two tie.
 */
public final class IndependentSet {
    private IndependentSet() {}

    /** 1 for a member, and 0 for any other vertex. */
    public static Vector members(Matrix a, int seed) {
        try (Scope scope = a.workspace().scope()) {
            Vector members = scope.export(a.workspace().filled(a.rows(), 0));
            Matrix graph = Vertices.simple(a);
            Vector lots = a.workspace().indices(a.rows());
            while (lots.count() > 0) {
                lots = lots.apply(HASH, seed);
                Vector losers = lots.select(GREATER, graph.times(SELECT2ND_MIN, lots, Mask.of(lots)));
                Vector winners = lots.select(Mask.not(losers));
                members.assign(winners.apply(SECOND, 1));
                lots = losers.select(Mask.not(graph.times(OR_AND, winners, Mask.of(losers))));
                scope.keepOnly(graph, lots);
            }
            return members;
        }
    }
}
