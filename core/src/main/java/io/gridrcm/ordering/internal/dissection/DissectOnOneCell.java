package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.FirstCell;
import io.gridrcm.graph.Permutation;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Brings a small graph to cell 0, whose {@link Dissection} gives each vertex its place. */
public record DissectOnOneCell(int result, int matrix, int effort) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        return FirstCell.label(
                shard,
                result,
                matrix,
                graph -> Permutation.wrapOldOfNew(Dissection.oldOfNew(graph, effort, shard.team()))
                        .newOfOld());
    }
}
