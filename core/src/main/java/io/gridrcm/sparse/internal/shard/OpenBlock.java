package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.internal.operation.OpenMatrix;
import io.gridrcm.threads.internal.Team;

/** A cell's block of a matrix while its entries come in from outside the grid. */
public final class OpenBlock {
    /** Each sorts in a buffer of its own, and the memory reserved for loading a graph has room for this many. */
    private static final int MOST_THREADS = 4;

    private final Shard shard;
    private final OpenMatrix matrix;
    private BlockBuilder builder;

    public OpenBlock(Shard shard, OpenMatrix matrix) {
        this.shard = shard;
        this.matrix = matrix;
        builder = shard.builder(shape(), matrix.expectedEntries() / shard.site().members(Axis.ALL));
    }

    /** Of the whole matrix. */
    public Shape shape() {
        return matrix.shape();
    }

    public Share rows() {
        return shard.share(Axis.ROW, shape().rows());
    }

    public Share columns() {
        return shard.share(Axis.COLUMN, shape().columns());
    }

    /** Takes routed entries, by the block's own indices and with all their mirror images. */
    public BlockBuilder routed() {
        return builder;
    }

    /** In place of that, on a grid of one cell: takes what a reader gives, on any threads. */
    public MatrixSink unrouted() {
        builder = new BlockBuilder(
                shape(), matrix.form(), matrix.expectedEntries(), shard.team().grain(), shard.room());
        return builder;
    }

    Block build() {
        Team team = shard.team();
        boolean limited = matrix.form() == BlockBuilder.Form.GRAPH && team.threads() > MOST_THREADS && !shard.isAlone();
        return builder.build(
                matrix.duplicates(), limited ? new Team(MOST_THREADS, team.grain(), team::checkpoint) : team);
    }

    /** Once it is built: whether a graph's input gave only the mirror image of some entry. */
    boolean wasSymmetrised() {
        return builder.hasOneSidedEntry();
    }
}
