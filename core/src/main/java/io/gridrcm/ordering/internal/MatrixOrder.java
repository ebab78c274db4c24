package io.gridrcm.ordering.internal;

import io.gridrcm.ordering.Options;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;

/** An order of a graph that lies in a workspace, by any method and on any back end. */
public record MatrixOrder(Vector newOfOld, int components, int pseudoDiameter) {
    /** Takes a symmetric pattern without a diagonal. The options' threads and {@code keepBetter} are not used. */
    public static MatrixOrder of(Matrix graph, Options options) {
        Vector newOfOld = graph.workspace().empty(graph.rows());
        int[] found = Workspaces.backendOf(graph)
                .ask(new OrderWhole(
                        Workspaces.idOf(newOfOld),
                        Workspaces.idOf(graph),
                        options.method(),
                        options.start().toString(),
                        options.refinement(),
                        options.kernel()))
                .get(0);
        return new MatrixOrder(newOfOld, found[0], found[1]);
    }
}
