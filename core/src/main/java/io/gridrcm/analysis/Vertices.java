package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.MIN;
import static io.gridrcm.sparse.Operator.PLUS;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;

/** What the programs ask of their arguments. */
final class Vertices {
    private Vertices() {}

    /** How many the graph has. */
    static int of(Matrix a) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException("a graph needs a square matrix, not " + a);
        }
        return a.rows();
    }

    /** Column k has that value at the k-th vertex, and no other entry. */
    static Vector oneInEachColumn(Matrix a, int[] vertices, double value) {
        Vector columns = a.workspace().empty(of(a), vertices.length);
        for (int k = 0; k < vertices.length; k++) {
            columns.set(vertices[k], k, value);
        }
        return columns;
    }

    /** The edges from each vertex, with a 0 where there is none. */
    static Vector degrees(Matrix a) {
        return a.workspace().filled(of(a), 0).assign(a.as(Field.PATTERN).reduceRows(PLUS));
    }

    static void requireNoNegativeWeight(Matrix a, String whoNeeds) {
        double least = a.reduce(MIN);
        if (least < 0 || Double.isNaN(least)) {
            throw new IllegalArgumentException(whoNeeds + " weights of at least 0, and one is " + least);
        }
    }

    /** The undirected graph's pattern, without loops. */
    static Matrix simple(Matrix a) {
        of(a);
        return a.as(Field.PATTERN).withoutDiagonal().symmetrised();
    }
}
