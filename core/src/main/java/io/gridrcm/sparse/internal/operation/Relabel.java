package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.kernel.Relabelling;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;

/**
 * Moves each entry (i, j) to {@code (newRow[i], newColumn[j])}, in a matrix of that shape. A pattern that becomes
 * integers is counted.
 */
public record Relabel(int result, int matrix, int newRow, int newColumn, Shape shape, Duplicates duplicates)
        implements Operation {
    /** A new row's end, its bound among the old rows, and its length when it is written. */
    private static final long BYTES_PER_ROW = 3 * Integer.BYTES;

    @Override
    public Later<int[]> runOn(Shard shard) {
        if (grows(shard)) {
            shard.requireRoom(
                    BYTES_PER_ROW * shape.rows() / shard.site().gridRows()
                            + shard.matrix(matrix).bytes(),
                    "the result has a row for every group or index up to " + (shape.rows() - 1));
        }
        return Routing.spreadIndices(shard, Axis.ROW, shard.vector(newRow), shape.rows())
                .then(rows -> Routing.spreadIndices(shard, Axis.COLUMN, shard.vector(newColumn), shape.columns())
                        .then(columns -> move(shard, rows, columns)))
                .then(block -> shard.put(result, shape, block));
    }

    private boolean grows(Shard shard) {
        return shape.rows() > shard.matrix(matrix).shape().rows();
    }

    private Later<Block> move(Shard shard, int[] rows, int[] columns) {
        Block block = shard.matrix(matrix).block();
        if (shard.isAlone()) {
            // Counting takes room for each new column, on each thread.
            Block moved = grows(shard) ? withOnes(block, shard) : block;
            return Later.of(Relabelling.of(moved, rows, columns, shape, duplicates, shard.team()));
        }
        if (duplicates == Duplicates.KEEP || shape.rows() > block.rows()) {
            return new Shuffle(shard, withOnes(block, shard), row -> rows[row], column -> columns[column], false)
                    .into(shape, duplicates);
        }
        // Into few rows, entries meet before they travel, or a few cells would be sent the whole matrix.
        Block merged = Relabelling.of(block, rows, columns, shape, duplicates, shard.team());
        return new Shuffle(shard, merged, row -> row, column -> column, false).into(shape, duplicates);
    }

    /** The block, with values if it is a pattern that is counted. */
    private Block withOnes(Block block, Shard shard) {
        return block.field() == shape.field()
                ? block
                : block.withValues(shape.field(), shard.team(), one -> (long) one);
    }
}
