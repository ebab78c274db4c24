package io.gridrcm.ordering.internal.fill;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.internal.degree.ColumnOrder;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;

/** The pattern of a matrix of any shape, whose columns are ordered for the factor of {@code A^T A}. */
public final class ColumnPattern {
    /** The quotient graph holds each entry twice, within one array. */
    private static final long MOST_ENTRIES = 750_000_000;

    /** It holds four numbers for each row and each column in another. */
    private static final long MOST_LINES = 500_000_000;

    private static final long BYTES_PER_COLUMN = 100;
    private static final long BYTES_PER_ROW = 52;
    private static final long BYTES_PER_ENTRY = 26;

    private final Block pattern;

    ColumnPattern(Block pattern) {
        this.pattern = pattern;
    }

    /**
     * About how much heap it takes to order and measure such a matrix.
     *
     * @throws RefusedException if no heap would do
     */
    public static long bytesToOrder(Shape shape, long entries) {
        if ((long) shape.rows() + shape.columns() > MOST_LINES) {
            throw new RefusedException("a column order takes at most " + MOST_LINES
                    + " rows and columns together, and the matrix is " + shape.rows() + " x " + shape.columns());
        }
        return BYTES_PER_COLUMN * shape.columns() + BYTES_PER_ROW * shape.rows() + BYTES_PER_ENTRY * entries;
    }

    /** Reads a source whose field is the pattern. Duplicates merge. */
    public static ColumnPattern of(MatrixSource source, int threads) throws IOException {
        BlockBuilder builder =
                new BlockBuilder(source.shape(), source.expectedEntries(), Grain.DEFAULT, ThreadedBackend.usableHeap());
        source.streamTo(builder, threads);
        return new ColumnPattern(builder.build(Duplicates.SUM, new Team(threads, Grain.DEFAULT, () -> {})));
    }

    public long entries() {
        return pattern.entries();
    }

    public Permutation order(Progress progress) {
        if (entries() > MOST_ENTRIES) {
            throw new RefusedException(
                    "a column order takes at most " + MOST_ENTRIES + " entries, and the matrix has " + entries());
        }
        return Permutation.wrapOldOfNew(
                ColumnOrder.oldOfNew(pattern.lists(), pattern.columns(), new ProgressCheckpoint(progress)));
    }
}
