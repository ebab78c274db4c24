package io.gridrcm.sparse.internal.piece;

import io.gridrcm.sparse.Operator;
import io.gridrcm.threads.internal.Spares;
import java.util.Arrays;

/**
 * One cell's entries of one column of a vector. They are either <em>listed</em>, in no order, or <em>dense</em>: a
 * value at each index and a bitmap of those that count. A <em>uniform</em> piece is a full dense one, whose single
 * value and word stand for all. One loop walks any of them:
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
    private static final long[] ALL_BITS = {-1L};
    private static final double[] NO_VALUES = {};

    private final int length;
    private boolean dense;
    private int size;
    private int[] indices; // if listed; other pieces may share it
    private long[] present; // if dense
    private double[] values;
    private int spread = -1; // masks a place in those two, and is 0 if uniform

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
                : listed(length, 0, new int[entries], new double[entries]);
    }

    /** Takes over the arrays. */
    public static Piece wrap(double[] values, long[] present) {
        return new Piece(values.length, true, Bits.count(present), NO_INDICES, present, values);
    }

    /** Takes over the values, and shares the indices. */
    public static Piece listed(int length, int size, int[] indices, double[] values) {
        return new Piece(length, false, size, indices, NO_BITS, values);
    }

    public static Piece uniform(int length, double value) {
        Piece piece = new Piece(length, true, length, NO_INDICES, ALL_BITS, new double[] {value});
        piece.spread = 0;
        return piece;
    }

    /** A dense piece that a {@link Pass} is to fill. Until then it counts as wide. */
    public static Piece unfilled(int length) {
        return new Piece(length, true, length, NO_INDICES, new long[Bits.words(length)], NO_VALUES);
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

    public boolean isUniform() {
        return spread == 0;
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
        return values[at & spread];
    }

    /** A dense piece's bit for each of 64 places. Those past the end hold anything. */
    public long word(int number) {
        return present[number & spread];
    }

    /** Whether a dense piece has that entry. */
    public boolean has(int index) {
        return (word(index >>> 6) & (1L << index)) != 0;
    }

    /** A listed piece's own array, to be read only. */
    public int[] indices() {
        return indices;
    }

    /** The piece's own array, unless it is uniform. Places without an entry hold anything. */
    public double[] values() {
        return values;
    }

    /** A dense piece's own bitmap, unless it is uniform. */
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

    /** Adds a listed piece's entries to this {@linkplain #densified densified} one, or combines them with its own. */
    public void accumulate(Piece list, Operator operator) {
        int added = 0;
        for (int at = 0; at < list.size; at++) {
            int index = list.indices[at];
            long word = present[index >>> 6];
            if ((word & (1L << index)) != 0) {
                values[index] = operator.apply(values[index], list.values[at]);
            } else {
                present[index >>> 6] = word | (1L << index);
                values[index] = list.values[at];
                added++;
            }
        }
        size += added;
    }

    /** Gives each index a place of its own, and returns this piece. */
    public Piece densified(Spares spares) {
        double[] old = values;
        if (isUniform()) {
            values = spares.doubles(length);
            Arrays.fill(values, old[0]);
            present = Bits.allOf(length);
            spread = -1;
        } else if (!dense) {
            values = spares.doubles(length);
            present = new long[Bits.words(length)];
            for (int at = 0; at < size; at++) {
                Bits.set(present, indices[at]);
                values[indices[at]] = old[at];
            }
            indices = NO_INDICES;
            dense = true;
        }
        return this;
    }

    /** Makes it dense if it has many entries, and returns this piece. */
    public Piece denseIfWide(Spares spares) {
        return isWide(size, length) ? densified(spares) : this;
    }

    /** Lists the entries if they are few, and returns this piece. */
    public Piece compacted(Spares spares) {
        if (dense && !isWide()) {
            Piece list = asList();
            recycle(spares);
            indices = list.indices;
            values = list.values;
            present = NO_BITS;
            spread = -1;
            dense = false;
        }
        return this;
    }

    /** This piece if it is listed, and otherwise a listed copy. */
    public Piece asList() {
        if (!dense) {
            return this;
        }
        Piece list = listed(length, 0, new int[size], new double[size]);
        for (int at = first(); at >= 0; at = next(at)) {
            list.add(at, value(at));
        }
        return list;
    }

    /** Gives up an array of the whole length. The piece may still be read until somebody takes that. */
    void recycle(Spares spares) {
        if (dense && values.length == length && !isUniform()) {
            spares.keep(values);
        }
    }

    /** Gives an unfilled piece its array, and says whether it was one. */
    boolean allocate(Spares spares) {
        boolean unfilled = values == NO_VALUES;
        values = unfilled ? spares.doubles(length) : values;
        return unfilled;
    }

    /** Once its bitmap has been written. */
    void recount() {
        size = Bits.count(present);
    }
}
