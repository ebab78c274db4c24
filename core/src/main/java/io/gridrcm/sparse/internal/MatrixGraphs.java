package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;

/** Finds the graph of a matrix that is in a workspace already, so that its file is read once. */
public final class MatrixGraphs {
    private MatrixGraphs() {}

    /**
     * What {@link Backend#loadGraph} would give for a square matrix as it was loaded, duplicates included. That takes
     * one copy of its indices if its pattern is symmetric, and none if it has no diagonal either.
     */
    public static LoadedGraph of(Matrix a) {
        try (Scope scope = a.workspace().scope()) {
            Matrix edges = a.as(Field.PATTERN).withoutDiagonal();
            return new LoadedGraph(scope.export(edges.symmetrised()), !edges.isSymmetric());
        }
    }
}
