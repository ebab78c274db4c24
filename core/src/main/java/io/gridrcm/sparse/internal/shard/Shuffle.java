package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * Sends a block's entries to the owners of their new places, in waves of bounded size. Each parcel says whether its
 * sender has more.
 */
public final class Shuffle {
    /** The most entries and vertices together that a program gathers on one cell. It decides results. */
    public static final long MOST_GATHERED = 1 << 22;

    private final Shard shard;
    private final Block block;
    private final IntUnaryOperator newRow;
    private final IntUnaryOperator newColumn;
    private final boolean swapped;
    private int nextRow;

    /**
     * The two functions give the global index of a block row and a block column, or -1 to drop it.
     *
     * @param swapped whether rows then become columns
     */
    public Shuffle(Shard shard, Block block, IntUnaryOperator newRow, IntUnaryOperator newColumn, boolean swapped) {
        this.shard = shard;
        this.block = block;
        this.newRow = newRow;
        this.newColumn = newColumn;
        this.swapped = swapped;
    }

    /** The whole of a matrix on cell 0, and an empty one on the others. */
    public static Later<Block> whole(Shard shard, MatrixPart a) {
        if (shard.isAlone()) {
            return Later.of(a.block());
        }
        Share rows = shard.share(Axis.ROW, a.shape().rows());
        Share columns = shard.share(Axis.COLUMN, a.shape().columns());
        return new Shuffle(shard, a.block(), rows::global, columns::global, false).ontoFirstCell(a.shape());
    }

    /** This cell's block of the new matrix. */
    public Later<Block> into(Shape shape, Duplicates duplicates) {
        Share rows = shard.share(Axis.ROW, shape.rows());
        Share columns = shard.share(Axis.COLUMN, shape.columns());
        return send(
                shard.site()::ownerOf, shard.builder(shape, block.entries()), rows::local, columns::local, duplicates);
    }

    /** The whole of the new matrix on cell 0, and an empty one on the others. */
    public Later<Block> ontoFirstCell(Shape shape) {
        long expected = block.entries() * shard.site().members(Axis.ALL);
        Shape held = shard.site().cell() == 0 ? shape : new Shape(0, 0, shape.field());
        return send(
                (row, column) -> 0,
                new BlockBuilder(held, expected, shard.team().grain(), shard.room()),
                row -> row,
                column -> column,
                Duplicates.KEEP);
    }

    private Later<Block> send(
            IntBinaryOperator owner,
            BlockBuilder builder,
            IntUnaryOperator localRow,
            IntUnaryOperator localColumn,
            Duplicates duplicates) {
        return Later.repeat(() -> sendWave(owner).map(parcels -> {
                    boolean more = false;
                    for (int[] parcel : parcels) {
                        Parcel.Reader reader = new Parcel.Reader(parcel);
                        more |= reader.nextInt() > 0;
                        reader.drainTo(builder, localRow, localColumn);
                    }
                    return more;
                }))
                .map(end -> builder.build(duplicates, shard.team()));
    }

    private Later<int[][]> sendWave(IntBinaryOperator owner) {
        int from = nextRow;
        for (long entries = 0;
                nextRow < block.rows() && entries < shard.team().grain().waveEntries();
                nextRow++) {
            entries += block.lists().length(nextRow);
        }
        Parcel[] parcels = Parcel.forEach(shard.site().members(Axis.ALL));
        for (Parcel parcel : parcels) {
            parcel.putInt(block.rows() - nextRow);
        }
        for (int row = from; row < nextRow; row++) {
            pack(row, owner, parcels);
        }
        return shard.site().allToAll(Axis.ALL, member -> parcels[member].toInts());
    }

    private void pack(int row, IntBinaryOperator owner, Parcel[] parcels) {
        int i = newRow.applyAsInt(row);
        Adjacency lists = block.lists();
        int[] page = lists.page(row);
        long[] words = block.words(row);
        for (int at = lists.start(row), end = lists.end(row); i >= 0 && at < end; at++) {
            int j = newColumn.applyAsInt(page[at]);
            if (j >= 0) {
                int toRow = swapped ? j : i;
                int toColumn = swapped ? i : j;
                parcels[owner.applyAsInt(toRow, toColumn)].putEntry(toRow, toColumn, block.field(), words, at);
            }
        }
    }
}
