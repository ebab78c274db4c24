package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.internal.EliminationTree;
import java.math.BigInteger;

/**
 * What the factor {@code L} of {@code A = L L^T} costs, for a matrix with the graph's pattern and a full diagonal, if
 * nothing cancels. It takes near-linear time in the entries of {@code A}, however many {@code L} has.
 *
 * @param nonzeros of {@code L}, its diagonal included
 * @param flops the sum of the squares of its columns' nonzeros: all square roots, divisions, products and differences
 */
public record Cholesky(long nonzeros, BigInteger flops) {
    /** Measures the graph in its input order. */
    public static Cholesky of(Graph graph) {
        return of(graph, Permutation.identity(graph.vertices()));
    }

    /** Measures the graph as the permutation reorders it. */
    public static Cholesky of(Graph graph, Permutation permutation) {
        return ofColumns(new EliminationTree(new ReorderedRows(graph, permutation)).columnCounts());
    }

    static Cholesky ofColumns(int[] counts) {
        long nonzeros = 0;
        SumOfSquares flops = new SumOfSquares();
        for (int count : counts) {
            nonzeros += count;
            flops.add(count);
        }
        return new Cholesky(nonzeros, flops.total());
    }

    /** Whether this has fewer nonzeros, or as many and fewer flops. */
    public boolean isCheaperThan(Cholesky other) {
        return nonzeros != other.nonzeros ? nonzeros < other.nonzeros : flops.compareTo(other.flops) < 0;
    }
}
