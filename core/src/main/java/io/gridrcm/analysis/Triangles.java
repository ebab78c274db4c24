package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.DIVIDE;
import static io.gridrcm.sparse.Operator.LESS;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.MINUS;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.TIMES;

import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.CountTrianglesLocally;

/**
 * Triangles of the undirected graph. A vertex has one for each edge between two of its neighbours. With U holding each
 * edge once, those are the terms of its row of {@code A U} that fall on A. Edges of U point to the higher degree, which
 * keeps every row of U short.
 */
public final class Triangles {
    /** Keeps a degree and a vertex together exact in one double. */
    private static final double HIGHEST_DEGREE = 1 << 21;

    private Triangles() {}

    /** Each vertex's number of triangles. */
    public static Vector count(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            return scope.export(countSimple(Vertices.simple(a)));
        }
    }

    /** The share of each vertex's pairs of neighbours that are joined, or 0 if it has no such pair. */
    public static Vector clustering(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            Matrix graph = Vertices.simple(a);
            Vector degree = Vertices.degrees(graph);
            Vector pairs = degree.intersect(TIMES, degree.apply(MINUS, 1)).apply(DIVIDE, 2);
            return scope.export(countSimple(graph).intersect(DIVIDE, pairs.apply(MAX, 1)));
        }
    }

    private static Vector countSimple(Matrix a) {
        return Workspaces.fusedOnOneCell(a, CountTrianglesLocally::new).orElseGet(() -> byProducts(a));
    }

    /** The plain program, which runs on a grid. On one cell, a fused kernel finds each triangle once, not thrice. */
    static Vector byProducts(Matrix a) {
        Workspace space = a.workspace();
        int n = a.rows();
        Vector key =
                Vertices.degrees(a).apply(MIN, HIGHEST_DEGREE).apply(TIMES, n).accumulate(PLUS, space.indices(n));
        return space.filled(n, 0).assign(a.countTerms(a.select(key, LESS, key), a));
    }
}
