package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.SECOND;
import static io.gridrcm.sparse.Semiring.OR_AND;

import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;

/** Breadth-first search. Each level is the one before times the matrix, without the vertices already reached. */
public final class Bfs {
    private Bfs() {}

    /** Each vertex's number of edges from each source, with a column for each, and no entry where it is unreached. */
    public static Vector levels(Matrix a, int... sources) {
        try (Scope scope = a.workspace().scope()) {
            Vector levels = scope.export(a.workspace().empty(Vertices.of(a), sources.length));
            Vector frontier = Vertices.oneInEachColumn(a, sources, 1);
            for (int level = 0; frontier.count() > 0; level++) {
                levels.assign(frontier.apply(SECOND, level));
                frontier = frontier.times(OR_AND, a, Mask.not(levels));
                scope.keepOnly(frontier);
            }
            return levels;
        }
    }
}
