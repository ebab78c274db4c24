package io.gridrcm.ordering.internal.grid;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Sums values by index into a sparse vector, in time that depends on the values given and not on the length. */
public final class PairAccumulator {
    private final int[] entryOf; // stale slots are harmless: a slot counts only if its entry points back at it
    private int[] pairs = new int[16];
    private int end;

    public PairAccumulator(int length) {
        entryOf = new int[length];
    }

    public void add(int index, int value, IntBinaryOperator sum) {
        int at = entryOf[index];
        if (at < end && pairs[at] == index) {
            pairs[at + 1] = sum.applyAsInt(pairs[at + 1], value);
            return;
        }
        if (end == pairs.length) {
            pairs = Arrays.copyOf(pairs, Math.addExact(end, end / 4 * 2));
        }
        entryOf[index] = end;
        pairs[end++] = index;
        pairs[end++] = value;
    }

    public void clear() {
        end = 0;
    }

    public Pairs toVector() {
        return Pairs.wrap(Arrays.copyOf(pairs, end));
    }
}
