package io.gridrcm.ordering.internal.fill;

import io.gridrcm.graph.Permutation;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Gives each column of a pattern that one cell holds whole its new position, by minimum degree on {@code A^T A}. */
public record OrderColumns(int result, int matrix) implements Fused {
    public static Vector newOfOld(Matrix pattern) {
        return Workspaces.vectorFrom(pattern, pattern.columns(), OrderColumns::new);
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        Permutation found = new ColumnPattern(shard.matrix(matrix).block())
                .order((sweep, columns) -> shard.team().checkpoint());
        return shard.put(result, IndexPart.whole(found.newOfOld()));
    }
}
