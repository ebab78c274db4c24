package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.EQUAL;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.SECOND;

import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Shuffle;

/**
 * A symmetric matrix without a diagonal, and a whole weight for each vertex, wherever they lie.
 *
 * @param oneCell the most entries and vertices together that one cell is given. It decides the result, so it never
 *     follows the memory; only tests lower it
 */
public record LargeGraph(Matrix a, Vector weights, long oneCell) {
    /** With its coarser versions, such a graph takes about 200 MB. */
    public static final long ONE_CELL = Shuffle.MOST_GATHERED;

    public int vertices() {
        return a.rows();
    }

    public Workspace space() {
        return a.workspace();
    }

    public boolean fitsOneCell() {
        return a.count() + vertices() <= oneCell;
    }

    /** Has one cell carry out the request, from those labels if it is a refinement. */
    Vector solve(CutRequest request, Vector labels) {
        return Workspaces.vectorFrom(
                a,
                vertices(),
                (result, matrix) ->
                        new SolveOnOneCell(result, matrix, Workspaces.idOf(weights), Workspaces.idOf(labels), request));
    }

    Vector solve(CutRequest request) {
        return solve(request, space().empty(vertices()));
    }

    /** Merges each group's vertices. Only the edges from the vertices in {@code rows} are looked at. */
    LargeGraph contract(Vector groupOf, int groups, Vector rows) {
        try (Scope scope = space().scope()) {
            Matrix edges = rows.count() == vertices()
                    ? a
                    : a.select(rows.apply(SECOND, 0), EQUAL, space().filled(vertices(), 0));
            Matrix merged = edges.contract(groupOf, groups);
            scope.keepOnly(merged);
            return new LargeGraph(
                    scope.export(merged.withoutDiagonal().symmetrised()),
                    scope.export(space().filled(groups, 0).assign(weights.scatter(PLUS, groupOf, groups))),
                    oneCell);
        }
    }

    /** Numbers a vector's entries from 0, by value and then by index. */
    public static Vector ranks(Vector x) {
        return x.sortperm(x);
    }
}
