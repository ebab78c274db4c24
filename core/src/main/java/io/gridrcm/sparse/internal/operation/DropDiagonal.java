package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Trimming;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;

/**
 * Keeps a matrix's entries off the diagonal, and merges a pattern's duplicates. A result under the matrix's own name is
 * made in its memory, which it must share with no other.
 */
public record DropDiagonal(int result, int matrix) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart a = shard.matrix(matrix);
        int width = a.shape().columns();
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, width);
        Trimming trimming = new Trimming(a.block(), row -> {
            int index = rows.global(row);
            return index < width && columns.holds(index) ? columns.local(index) : -1;
        });
        return shard.put(
                result, a.shape(), result == matrix ? trimming.inPlace(shard.team()) : trimming.copy(shard.team()));
    }
}
