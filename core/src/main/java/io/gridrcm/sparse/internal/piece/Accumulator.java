package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/** Dense scratch space that remembers what it touched, so that filling, reading and clearing it cost only that. */
public final class Accumulator implements AutoCloseable {
    private final Team owner;
    private final double[] values;
    private final long[] present;
    private int[] touched = new int[16];
    private int size;

    private Accumulator(int capacity, Team owner) {
        this.owner = owner;
        values = new double[capacity];
        present = new long[Bits.words(capacity)];
    }

    /** An empty accumulator for indices below that length. Closing it gives it back to the team. */
    public static Accumulator borrow(Team team, int length) {
        Accumulator spare = team.takeSpare(Accumulator.class);
        return spare != null && spare.values.length >= length ? spare : new Accumulator(length, team);
    }

    public boolean has(int index) {
        return Bits.get(present, index);
    }

    /** Adds an entry at an index that has none. */
    public void add(int index, double value) {
        reserve();
        touched[size++] = index;
        Bits.set(present, index);
        values[index] = value;
    }

    /** Adds an entry without a value, if it is new and its bit in that word is set. No branch waits for either. */
    public void markIf(int index, long word) {
        reserve();
        long fresh = word & ~present[index >>> 6] & (1L << index);
        present[index >>> 6] |= fresh;
        touched[size] = index;
        size += (int) (fresh >>> index);
    }

    public void markAll(Piece x) {
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            markIf(x.index(at), -1L);
        }
    }

    private void reserve() {
        if (size == touched.length) {
            touched = Arrays.copyOf(touched, (int) Math.min(values.length + 1L, 2L * size));
        }
    }

    public void accumulate(int index, Operator operator, double value) {
        if (has(index)) {
            values[index] = operator.apply(values[index], value);
        } else {
            add(index, value);
        }
    }

    public void accumulate(Piece x, Operator operator) {
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            accumulate(x.index(at), operator, x.value(at));
        }
    }

    double[] values() {
        return values;
    }

    long[] present() {
        return present;
    }

    /** The places that were marked, each with the value 1. */
    public Piece toOnes(int length) {
        Piece piece = Piece.withRoom(length, size);
        for (int k = 0; k < size; k++) {
            piece.add(touched[k], 1);
        }
        return piece;
    }

    public Piece toPiece(int length) {
        Piece piece = Piece.withRoom(length, size);
        for (int k = 0; k < size; k++) {
            piece.add(touched[k], values[touched[k]]);
        }
        return piece;
    }

    @Override
    public void close() {
        for (int k = 0; k < size; k++) {
            present[touched[k] >>> 6] = 0;
        }
        size = 0;
        owner.keepSpare(this);
    }
}
