package io.gridrcm.formats.internal.generate;

import io.gridrcm.graph.internal.SplitMix;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/**
 * A seeded bijection on {@code 0..size-1} that needs no table.
 *
 * <p>A Feistel network permutes the numbers below the next power of two. One that lands outside the range goes through
 * again, which takes under two passes on average.
 */
final class FeistelShuffle implements IntUnaryOperator {
    private static final int ROUNDS = 4;

    private final int size;
    private final int lowBits;
    private final int lowMask;
    private final int highMask;
    private final long[] keys; // one a round

    FeistelShuffle(int size, long seed) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
        this.size = size;
        lowBits = bits / 2;
        lowMask = (1 << lowBits) - 1;
        highMask = (1 << (bits - lowBits)) - 1;
        keys = LongStream.rangeClosed(1, ROUNDS)
                .map(round -> SplitMix.at(seed, round))
                .toArray();
    }

    @Override
    public int applyAsInt(int vertex) {
        int label = encrypt(vertex);
        while (label >= size) {
            label = encrypt(label);
        }
        return label;
    }

    private int encrypt(int number) {
        int high = number >>> lowBits;
        int low = number & lowMask;
        for (int round = 0; round < ROUNDS; round += 2) {
            high ^= (int) SplitMix.at(keys[round], low) & highMask;
            low ^= (int) SplitMix.at(keys[round + 1], high) & lowMask;
        }
        return (high << lowBits) | low;
    }
}
