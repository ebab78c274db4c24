package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.kernel.Connectivity;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;

/** The fused kernel of components, for a symmetric matrix on several cells. */
public record UniteOnGrid(int result, int matrix) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart graph = shard.matrix(matrix);
        return Connectivity.lowestVertices(shard, graph, vertex -> true)
                .then(lowest -> shard.put(result, new IndexPart(graph.shape().rows(), lowest)));
    }
}
