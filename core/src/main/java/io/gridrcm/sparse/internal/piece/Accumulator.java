package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Spares;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/** Dense scratch space that remembers what it touched, so that filling, reading and clearing it cost only that. */
public final class Accumulator implements AutoCloseable {
    private final Spares spares;
    private final Piece dense;
    private final double[] values;
    private final long[] present;
    private int[] touched = new int[16];
    private int size;

    private Accumulator(int capacity, Spares spares) {
        this.spares = spares;
        values = new double[capacity];
        present = new long[Bits.words(capacity)];
        dense = Piece.wrap(values, present);
    }

    /** An empty accumulator for indices below that length. Closing it gives it back to the team. */
    public static Accumulator borrow(Team team, int length) {
        Accumulator spare = team.spares().take(Accumulator.class, kept -> kept.values.length >= length);
        return spare != null ? spare : new Accumulator(length, team.spares());
    }

    public void accumulate(int index, Operator operator, double value) {
        if (Bits.get(present, index)) {
            values[index] = operator.apply(values[index], value);
        } else {
            reserve(1);
            touched[size++] = index;
            Bits.set(present, index);
            values[index] = value;
        }
    }

    public void accumulate(Piece x, Operator operator) {
        if (size == 0 && !x.isDense()) {
            copy(x.indices(), x.values(), x.size());
            return;
        }
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            accumulate(x.index(at), operator, x.value(at));
        }
    }

    private void copy(int[] indices, double[] listed, int count) {
        reserve(count);
        System.arraycopy(indices, 0, touched, 0, count);
        for (int k = 0; k < count; k++) {
            Bits.set(present, indices[k]);
            values[indices[k]] = listed[k];
        }
        size = count;
    }

    /** Makes room for that many more entries. */
    public void reserve(long more) {
        if (size + more >= touched.length && touched.length <= values.length) {
            touched = Arrays.copyOf(touched, (int) Math.min(values.length + 1L, 2 * (size + more)));
        }
    }

    /**
     * Adds an entry without a value at each of those indices that has none, if its bit in {@code allowed ^ flip} is
     * set. No branch waits for either. There must be room.
     */
    public void mark(int[] indices, int from, int to, long[] allowed, long flip) {
        long[] marks = present;
        int[] list = touched;
        int count = size;
        for (int at = from; at < to; at++) {
            int index = indices[at];
            long word = marks[index >>> 6];
            long fresh = (allowed[index >>> 6] ^ flip) & ~word & (1L << index);
            marks[index >>> 6] = word | fresh;
            list[count] = index;
            count += (int) (fresh >>> index);
        }
        size = count;
    }

    public void markAll(Piece listed) {
        reserve(listed.size());
        mark(listed.indices(), 0, listed.size(), present, -1L);
    }

    /** As {@link #mark}, and adds the term to each. What it leaves at a place that is barred is never read. */
    public void add(int[] indices, int from, int to, long[] allowed, long flip, double term) {
        long[] marks = present;
        int[] list = touched;
        int count = size;
        for (int at = from; at < to; at++) {
            int index = indices[at];
            long word = marks[index >>> 6];
            long fresh = (allowed[index >>> 6] ^ flip) & ~word & (1L << index);
            long sum = Double.doubleToRawLongBits(values[index]) & -((word >>> index) & 1);
            values[index] = Double.longBitsToDouble(sum) + term;
            marks[index >>> 6] = word | fresh;
            list[count] = index;
            count += (int) (fresh >>> index);
        }
        size = count;
    }

    /** Its own arrays, as a piece that does not know its size. */
    public Piece asDense() {
        return dense;
    }

    /** The places that were marked, listed with the value 1. */
    public Piece toOnes(int length) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return Piece.listed(length, size, Arrays.copyOf(touched, size), ones);
    }

    public Piece toPiece(int length) {
        double[] listed = new double[size];
        for (int k = 0; k < listed.length; k++) {
            listed[k] = values[touched[k]];
        }
        return Piece.listed(length, size, Arrays.copyOf(touched, size), listed).denseIfWide(spares);
    }

    @Override
    public void close() {
        for (int k = 0; k < size; k++) {
            present[touched[k] >>> 6] = 0;
        }
        size = 0;
        spares.keep(this);
    }
}
