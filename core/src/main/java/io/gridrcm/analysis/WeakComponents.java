package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Semiring.SELECT2ND_MIN;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.UniteLocally;
import io.gridrcm.sparse.internal.operation.UniteOnGrid;

/**
 * Connected components, by Zhang, Azad and Hu's FastSV. Every vertex points to a lower one. In each round it, and the
 * vertex that it points to, take the lowest grandparent in sight, so a path's length falls by a factor each time.
 */
public final class WeakComponents {
    private WeakComponents() {}

    /** The lowest vertex of each vertex's component. Directions do not count. */
    public static Vector lowestVertices(Matrix a) {
        Vertices.of(a);
        try (Scope scope = a.workspace().scope()) {
            Matrix both = a.as(Field.PATTERN).symmetrised();
            return scope.export(Workspaces.fusedOnOneCell(both, UniteLocally::new)
                    .orElseGet(() -> Workspaces.vectorFrom(both, a.rows(), UniteOnGrid::new)));
        }
    }

    /**
     * The plain program, which tests hold the fused kernels to. It reads all entries in every round, and they only
     * once.
     */
    static Vector byHooking(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            Vector parent = a.workspace().indices(a.rows());
            while (true) {
                Vector grandparent = parent.extract(parent);
                Vector lowest = grandparent.union(MIN, a.times(SELECT2ND_MIN, grandparent));
                Vector fallen = lowest.select(LESS, parent);
                if (fallen.count() == 0) {
                    return scope.export(parent);
                }
                parent = lowest.accumulate(MIN, fallen.scatter(MIN, parent, a.rows()));
                scope.keepOnly(parent);
            }
        }
    }
}
