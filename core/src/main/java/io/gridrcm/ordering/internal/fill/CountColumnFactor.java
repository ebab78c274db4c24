package io.gridrcm.ordering.internal.fill;

import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.internal.ColumnCounts;
import io.gridrcm.metrics.internal.Factors;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;

/** Answers with the factor of {@code A^T A} under an order of the columns of a pattern that one cell holds whole. */
public record CountColumnFactor(int matrix, int newOfOld) implements Fused {
    public static Cholesky of(Matrix pattern, Vector newOfOld) {
        return Factors.take(Workspaces.askOneCell(
                pattern, new CountColumnFactor(Workspaces.idOf(pattern), Workspaces.idOf(newOfOld))));
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        Permutation order = Permutation.wrapNewOfOld(
                shard.indices(newOfOld, shard.matrix(matrix).shape().columns()));
        return Later.of(Factors.put(ColumnCounts.of(shard.matrix(matrix).block().lists(), order), new Parcel())
                .toInts());
    }
}
