package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The stages of a product {@code A B}, after van de Geijn and Watts's SUMMA. Each stage takes every S-th run of the
 * inner indices: A's columns there go along each grid row, and B's rows along each grid column. With S the grid's
 * longer side, what a cell gets in a stage is about as large as its own blocks.
 */
public final class Summa {
    private final Shard shard;
    private final MatrixPart a;
    private final MatrixPart b;
    private final int stages;
    private final int bits;
    private int stage;

    private Summa(Shard shard, MatrixPart a, MatrixPart b, int stagesPerCell) {
        this.shard = shard;
        this.a = a;
        this.b = b;
        stages = stagesPerCell * Math.max(shard.site().gridRows(), shard.site().gridColumns());
        bits = shard.site().runBits();
    }

    /** Hands over pairs of blocks whose products add up to this cell's block of {@code A B}. */
    public static Later<Boolean> forEachStage(
            Shard shard, MatrixPart a, MatrixPart b, int stagesPerCell, BiConsumer<Block, Block> multiply) {
        if (shard.isAlone()) {
            multiply.accept(a.block(), b.block());
            return Later.of(false);
        }
        Summa summa = new Summa(shard, a, b, stagesPerCell);
        return Later.repeat(() -> summa.nextStage(multiply));
    }

    private Later<Boolean> nextStage(BiConsumer<Block, Block> multiply) {
        int inner = a.shape().columns();
        Share columnsOfA = shard.share(Axis.COLUMN, inner);
        Share rowsOfB = shard.share(Axis.ROW, inner);
        int width = (int) Math.min(inner, ((inner >>> bits) / stages + 1L) << bits);
        Shape left = new Shape(a.block().rows(), width, a.shape().field());
        Shape right = new Shape(width, b.block().columns(), b.shape().field());
        return gather(Axis.ROW, a.block(), row -> row, column -> inStage(columnsOfA.global(column)), left)
                .then(ofA -> gather(
                                Axis.COLUMN, b.block(), row -> inStage(rowsOfB.global(row)), column -> column, right)
                        .map(ofB -> {
                            multiply.accept(ofA, ofB);
                            return ++stage < stages;
                        }));
    }

    /** An inner index's number within this stage, or -1. */
    private int inStage(int index) {
        int run = index >>> bits;
        return run % stages == stage ? (run / stages) << bits | (index & ((1 << bits) - 1)) : -1;
    }

    private Later<Block> gather(
            Axis group, Block block, IntUnaryOperator newRow, IntUnaryOperator newColumn, Shape shape) {
        Parcel parcel = new Parcel();
        Adjacency lists = block.lists();
        for (int row = 0; row < block.rows(); row++) {
            int i = newRow.applyAsInt(row);
            for (int at = lists.start(row), end = lists.end(row); i >= 0 && at < end; at++) {
                int j = newColumn.applyAsInt(lists.page(row)[at]);
                if (j >= 0) {
                    parcel.putEntry(i, j, block.field(), block.words(row), at);
                }
            }
        }
        return shard.site().allGather(group, parcel.toInts()).map(parcels -> {
            BlockBuilder builder =
                    new BlockBuilder(shape, block.entries(), shard.team().grain(), shard.room());
            for (int[] received : parcels) {
                new Parcel.Reader(received).drainTo(builder, row -> row, column -> column);
            }
            return builder.build(Duplicates.KEEP, shard.team());
        });
    }
}
