package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.internal.EliminationTree;

/**
 * The cost and the shape of the Cholesky factor, from one pass over the elimination tree.
 *
 * @param height the columns on the tree's longest path, which a solver must eliminate one after another
 * @param supernodes the fundamental ones: a column shares its parent's if it is the only child, and has the same
 *     entries below the parent. Each is one dense block to a supernodal solver
 */
public record SymbolicFactor(Cholesky cholesky, int height, int supernodes) {
    /** Measures the graph as the permutation reorders it. */
    public static SymbolicFactor of(Graph graph, Permutation permutation) {
        EliminationTree tree = new EliminationTree(new ReorderedRows(graph, permutation));
        int[] counts = tree.columnCounts();
        return new SymbolicFactor(Cholesky.ofColumns(counts), tree.height(), tree.supernodes(counts));
    }
}
