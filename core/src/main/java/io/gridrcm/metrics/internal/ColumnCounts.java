package io.gridrcm.metrics.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.metrics.Cholesky;

/**
 * What the Cholesky factor of {@code A^T A} costs, in near-linear time in the entries of {@code A}.
 *
 * <p>Each row of {@code A} is a clique of {@code A^T A}. A star from the row's earliest column to its others has the
 * same factor, since eliminating that column fills the clique in (Gilbert, Li, Ng and Peyton).
 */
public final class ColumnCounts {
    private ColumnCounts() {}

    /** Measures the matrix with those rows, as the permutation reorders its columns. The diagonal counts as full. */
    public static Cholesky of(Adjacency rows, Permutation columns) {
        int[] centres = new int[Math.toIntExact(rows.entries())];
        int[] tips = new int[centres.length];
        int entries = 0;
        for (int row = 0; row < rows.lists(); row++) {
            int[] page = rows.page(row);
            int earliest = Integer.MAX_VALUE;
            for (int at = rows.start(row); at < rows.end(row); at++) {
                earliest = Math.min(earliest, columns.newOf(page[at]));
            }
            for (int at = rows.start(row); at < rows.end(row); at++) {
                centres[entries] = earliest;
                tips[entries++] = columns.newOf(page[at]);
            }
        }
        return Cholesky.of(Graph.fromCoo(columns.size(), centres, tips));
    }
}
