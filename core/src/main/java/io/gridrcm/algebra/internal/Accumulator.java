package io.gridrcm.algebra.internal;

import java.util.function.IntBinaryOperator;

/** Sums values by index into a sparse vector, in time that depends on the values given and not on the length. */
public final class Accumulator {
    private final int[] entryOf; // stale slots are harmless: a slot counts only if its entry points back at it
    private final IntBinaryOperator add;
    private SparseVector sum = new SparseVector();

    public Accumulator(int length, Semiring semiring) {
        entryOf = new int[length];
        add = semiring.add();
    }

    public void add(int index, int value) {
        int entry = entryOf[index];
        if (entry < sum.size() && sum.index(entry) == index) {
            sum.setValue(entry, add.applyAsInt(sum.value(entry), value));
        } else {
            entryOf[index] = sum.size();
            sum.add(index, value);
        }
    }

    public void addAll(SparseVector x) {
        for (int k = 0; k < x.size(); k++) {
            add(x.index(k), x.value(k));
        }
    }

    /** Hands over the sum, and starts a new one. */
    public SparseVector take() {
        SparseVector result = sum;
        sum = new SparseVector(result.size());
        return result;
    }
}
