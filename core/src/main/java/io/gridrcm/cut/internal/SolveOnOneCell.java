package io.gridrcm.cut.internal;

import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.function.Function;

/** Brings a small graph, its vertices' weights and their labels to cell 0, which gives each vertex a new label. */
public record SolveOnOneCell(int result, int matrix, int weights, int labels, CutRequest request) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Later<int[]> weightOf = whole(shard, weights);
        Later<int[]> labelOf = weightOf.then(arrived -> whole(shard, labels));
        Function<WeightedGraph, int[]> kernel =
                graph -> request.solve(graph.withVertexWeights(weightOf.now()), labelOf.now(), shard.team());
        return labelOf.then(arrived -> FirstCell.label(shard, result, matrix, kernel));
    }

    private static Later<int[]> whole(Shard shard, int vector) {
        return Routing.spreadIndices(shard, Axis.ALL, shard.vector(vector), Integer.MAX_VALUE);
    }
}
