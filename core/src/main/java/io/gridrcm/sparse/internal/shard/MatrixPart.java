package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.kernel.Relabelling;
import io.gridrcm.sparse.internal.kernel.Stripes;
import io.gridrcm.threads.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * A cell's block of a matrix. Its rows are those of the grid row's {@link Share}, and its columns those of the grid
 * column's.
 */
public final class MatrixPart implements Part {
    private final Shape shape;
    private final Block block;
    private @Nullable Block transposed;
    private @Nullable Stripes stripes;
    private @Nullable Degrees degrees;

    MatrixPart(Shape shape, Block block) {
        this.shape = shape;
        this.block = block;
    }

    /** Of the whole matrix. */
    public Shape shape() {
        return shape;
    }

    public Block block() {
        return block;
    }

    /** The block by columns. It is built on first use, and kept. */
    public Block transposed(Team team) {
        if (transposed == null) {
            transposed = Relabelling.transpose(block, team);
        }
        return transposed;
    }

    /** The block by columns, if it has been built. */
    public @Nullable Block transposedIfKept() {
        return transposed;
    }

    /** The block's stripes, if they pay. They are found on first use, and kept. */
    public @Nullable Stripes stripes(Team team) {
        if (stripes == null) {
            stripes = Stripes.of(block, team);
        }
        return stripes;
    }

    /** Those of a symmetric matrix. All cells find them together on first use, and keep them. */
    public Later<Degrees> degrees(Shard shard) {
        return degrees != null ? Later.of(degrees) : Degrees.of(shard, this).map(found -> degrees = found);
    }

    @Override
    public long entries() {
        return block.entries();
    }

    @Override
    public long bytes() {
        return block.bytes()
                + (transposed == null ? 0 : transposed.bytes())
                + (stripes == null ? 0 : stripes.bytes())
                + (degrees == null ? 0 : degrees.bytes());
    }
}
