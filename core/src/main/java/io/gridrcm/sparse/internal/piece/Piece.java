package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;

/**
 * One cell's entries of one column of a vector. They are either <em>listed</em>, in no order, or <em>dense</em>: a
 * value at each index and a bitmap of those that count. One loop walks both:
 *
 * <pre>{@code
 * for (int at = x.first(); at >= 0; at = x.next(at)) { use(x.index(at), x.value(at)); }
 * }</pre>
 */
public final class Piece {
    /** With fewer than one entry in this many places, a list is faster. */
    private static final int SPARSE = 8;

    private static final int[] NO_INDICES = {};
    private static final long[] NO_BITS = {};

    private final int length;
    private boolean dense;
    private int size;
    private int[] indices; // if listed
    private long[] present; // if dense
    private double[] values;

    private Piece(int length, boolean dense, int size, int[] indices, long[] present, double[] values) {
        this.length = length;
        this.dense = dense;
        this.size = size;
        this.indices = indices;
        this.present = present;
        this.values = values;
    }

    /** An empty piece with room for that many entries, to be filled by {@link #add}. */
    public static Piece withRoom(int length, int entries) {
        return isWide(entries, length)
                ? new Piece(length, true, 0, NO_INDICES, new long[Bits.words(length)], new double[length])
                : new Piece(length, false, 0, new int[entries], NO_BITS, new double[entries]);
    }

    /** Shares the arrays. */
    public static Piece wrap(double[] values, long[] present) {
        return new Piece(values.length, true, Bits.count(present), NO_INDICES, present, values);
    }

    private static boolean isWide(int entries, int length) {
        return entries > length / SPARSE;
    }

    public int length() {
        return length;
    }

    public int size() {
        return size;
    }

    public boolean isDense() {
        return dense;
    }

    /** Whether a pass over all indices costs little more than one over the entries. */
    public boolean isWide() {
        return dense && isWide(size, length);
    }

    public boolean isFull() {
        return size == length;
    }

    public long bytes() {
        return (long) Integer.BYTES * indices.length + Long.BYTES * ((long) present.length + values.length);
    }

    public int first() {
        return next(-1);
    }

    public int next(int at) {
        if (dense && size < length) {
            return Bits.next(present, at + 1);
        }
        return at + 1 < size ? at + 1 : -1;
    }

    public int index(int at) {
        return dense ? at : indices[at];
    }

    public double value(int at) {
        return values[at];
    }

    /** A dense piece's own array. Places without an entry hold anything. */
    public double[] values() {
        return values;
    }

    /** A dense piece's own bitmap. */
    public long[] present() {
        return present;
    }

    /** Adds an entry at an index that has none. */
    public void add(int index, double value) {
        if (dense) {
            Bits.set(present, index);
            values[index] = value;
        } else {
            indices[size] = index;
            values[size] = value;
        }
        size++;
    }

    /** Adds an entry, or combines the old value with the new. A listed piece turns dense, once. */
    public void accumulate(int index, Operator operator, double value) {
        densify();
        if (Bits.get(present, index)) {
            values[index] = operator.apply(values[index], value);
        } else {
            add(index, value);
        }
    }

    public void densify() {
        if (!dense) {
            double[] listed = values;
            values = new double[length];
            present = new long[Bits.words(length)];
            for (int at = 0; at < size; at++) {
                Bits.set(present, indices[at]);
                values[indices[at]] = listed[at];
            }
            indices = NO_INDICES;
            dense = true;
        }
    }

    /** This piece, or a listed copy if it is dense and has few entries. */
    public Piece compacted() {
        return dense && !isWide() ? copy() : this;
    }

    public Piece copy() {
        if (isWide()) {
            return wrap(values.clone(), present.clone());
        }
        Piece copy = withRoom(length, size);
        for (int at = first(); at >= 0; at = next(at)) {
            copy.add(index(at), value(at));
        }
        return copy;
    }
}
