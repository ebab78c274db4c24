package io.gridrcm.node.internal.block;

import io.gridrcm.node.internal.exchange.Peers;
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
    private @Nullable PairsByIndex pairs; // of the direction being fetched
    private boolean pairsAreInverse;

    /** Shares the array. */
    public Positions(Block block, int[] position) {
        this.block = block;
        this.position = position;
    }

    /** The input's own order. */
    public static Positions identity(Block block) {
        return new Positions(block, verticesOf(block));
    }

    public void measure(Peers peers, Consumer<Outcome.Measured> then) {
        new Measuring(block, peers, position).run(then);
    }

    public void countFactor(Peers peers, Consumer<Outcome.Factor> then) {
        new FactorCount(block, peers).run(position, then);
    }

    /** This cell's part of {@code newOfOld}. A vertex's slot is its index in any vector's piece. */
    public VectorPart toVector() {
        double[] values = IntStream.of(position).asDoubleStream().toArray();
        return new VectorPart(block.layout().vertices(), List.of(Piece.wrap(values, Bits.allOf(values.length))));
    }

    /** This cell's (index, value) pairs in a range of {@code oldOfNew}, or of {@code newOfOld} if inverse. */
    public Outcome.Slice slice(boolean inverse, int from, int count) {
        if (pairs == null || pairsAreInverse != inverse) {
            int length = block.layout().vertices();
            int[] vertex = verticesOf(block);
            pairs = inverse ? new PairsByIndex(length, vertex, position) : new PairsByIndex(length, position, vertex);
            pairsAreInverse = inverse;
        }
        return new Outcome.Slice(Ints.wrap(pairs.slice(from, count)));
    }

    private static int[] verticesOf(Block block) {
        int[] vertex = new int[block.owned()];
        Arrays.setAll(vertex, block::vertex);
        return vertex;
    }
}
