package io.gridrcm.node.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.sparse.internal.data.Bits;
import io.gridrcm.sparse.internal.data.Piece;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cell's piece of a finished order: the position of each of its vertices. */
public final class Positions {
    private final Block block;
    private final int[] position; // by slot
    private long @Nullable [] sortedPairs; // (index, value) of the direction being fetched
    private boolean pairsAreInverse;

    /** Shares the array. */
    public Positions(Block block, int[] position) {
        this.block = block;
        this.position = position;
    }

    /** The input's own order. */
    public static Positions identity(Block block) {
        return new Positions(
                block, IntStream.range(0, block.owned()).map(block::vertex).toArray());
    }

    /** Finds bandwidth and profile over this cell's vertices: one product over (select2nd, min) with a dense vector. */
    public void measure(Peers peers, Consumer<Outcome.Measured> then) {
        int[] ofRow = new int[block.layout().blockRows()];
        block.spread(peers.row(), position, ofRow, () -> {
            int[] first = position.clone();
            block.combineInColumn(
                    peers, column -> lowestIn(column, ofRow), Math::min, first, () -> then.accept(envelope(first)));
        });
    }

    /** This cell's part of {@code newOfOld}. A vertex's slot is its index in any vector's piece. */
    public VectorPart toVector() {
        double[] values = IntStream.of(position).asDoubleStream().toArray();
        return new VectorPart(block.layout().vertices(), List.of(Piece.wrap(values, Bits.allOf(values.length))));
    }

    public void bin(Peers peers, Consumer<Outcome.Binned> then) {
        new Binning(block, peers).run(position, counts -> then.accept(new Outcome.Binned(Ints.wrap(counts))));
    }

    private int lowestIn(int column, int[] ofRow) {
        Adjacency columns = block.columns();
        int[] page = columns.page(column);
        int lowest = Integer.MAX_VALUE;
        for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
            lowest = Math.min(lowest, ofRow[page[at]]);
        }
        return lowest;
    }

    private Outcome.Measured envelope(int[] first) {
        int bandwidth = 0;
        long profile = 0;
        for (int slot = 0; slot < first.length; slot++) {
            bandwidth = Math.max(bandwidth, position[slot] - first[slot]);
            profile += position[slot] - first[slot];
        }
        return new Outcome.Measured(bandwidth, profile);
    }

    /** This cell's (index, value) pairs in a range of {@code oldOfNew}, or of {@code newOfOld} if inverse. */
    public Outcome.Slice slice(boolean inverse, int from, int count) {
        long[] pairs = sortedPairs(inverse);
        int found = Arrays.binarySearch(pairs, (long) from << 32);
        Pairs slice = new Pairs();
        for (int k = found < 0 ? ~found : found; k < pairs.length && (pairs[k] >> 32) - from < count; k++) {
            slice.add((int) (pairs[k] >> 32), (int) pairs[k]);
        }
        return new Outcome.Slice(Ints.wrap(slice.toPairs()));
    }

    private long[] sortedPairs(boolean inverse) {
        if (sortedPairs == null || pairsAreInverse != inverse) {
            sortedPairs = new long[position.length];
            pairsAreInverse = inverse;
            Arrays.setAll(
                    sortedPairs,
                    slot -> inverse
                            ? (long) block.vertex(slot) << 32 | position[slot]
                            : (long) position[slot] << 32 | block.vertex(slot));
            Arrays.sort(sortedPairs);
        }
        return sortedPairs;
    }
}
