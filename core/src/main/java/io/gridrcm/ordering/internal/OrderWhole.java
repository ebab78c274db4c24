package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.Start;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;

/**
 * Orders a graph that one cell holds whole. The result is {@code newOfOld}, and the answer the number of components and
 * the pseudo-diameter.
 *
 * @param start as {@link Start#parse} reads it
 */
public record OrderWhole(int result, int matrix, Method method, String start, int refinement, Kernel kernel)
        implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Graph graph = Graphs.wrap(shard.matrix(matrix).block().lists());
        Ordering found = Reorder.order(
                graph,
                Options.defaults()
                        .withMethod(method)
                        .withStart(Start.parse(start, 0))
                        .withRefinement(refinement)
                        .withKernel(kernel)
                        .withThreads(shard.team().threads())
                        .withProgress((sweep, vertices) -> shard.team().checkpoint()));
        shard.put(result, VectorPart.whole(found.permutation().newOfOld()));
        return Later.of(new int[] {found.components(), found.pseudoDiameter()});
    }
}
