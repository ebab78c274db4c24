package io.gridrcm.cut.internal;

import static io.gridrcm.sparse.Operator.PLUS;

import io.gridrcm.sparse.Field;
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

    /** For each vertex that has a neighbour with another label, the weight of those edges. */
    Vector cutEdges(Vector labels) {
        return Workspaces.vectorFrom(
                a, vertices(), (result, matrix) -> new WeighCutEdges(result, matrix, Workspaces.idOf(labels)));
    }

    /** Merges each group's vertices. */
    LargeGraph contract(Vector groupOf, int groups) {
        try (Scope scope = space().scope()) {
            return grouped(a.contract(groupOf, groups).withoutDiagonal().symmetrised(), groupOf, scope);
        }
    }

    /** The same where those with a place, which is their group, are alone, and only their edges matter. */
    LargeGraph contractAround(Vector placeOf, Vector groupOf, int groups) {
        try (Scope scope = space().scope()) {
            Matrix rows = a.relabel(placeOf, space().indices(vertices()), groups, vertices());
            Matrix merged = rows.as(a.field() == Field.PATTERN ? Field.INTEGER : a.field())
                    .relabel(space().indices(groups), groupOf, groups, groups);
            scope.keepOnly(merged);
            return grouped(merged.symmetrised(), groupOf, scope);
        }
    }

    private LargeGraph grouped(Matrix edges, Vector groupOf, Scope scope) {
        int groups = edges.rows();
        Vector sums = space().filled(groups, 0).assign(weights.scatter(PLUS, groupOf, groups));
        return new LargeGraph(scope.export(edges), scope.export(sums), oneCell);
    }

    /** Numbers a vector's entries from 0, by value and then by index. */
    public static Vector ranks(Vector x) {
        return x.sortperm(x);
    }
}
