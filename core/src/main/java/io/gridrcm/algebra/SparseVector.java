package io.gridrcm.algebra;

import io.gridrcm.ordering.internal.fused.Pairs;

/**
 * A growing list of (index, value) entries, in the order in which they were added.
 *
 * @deprecated use {@link io.gridrcm.sparse.Vector}
 */
@Deprecated
public final class SparseVector {
    final Pairs entries;

    public SparseVector() {
        this(new Pairs());
    }

    public SparseVector(int capacity) {
        this(new Pairs(capacity));
    }

    SparseVector(Pairs entries) {
        this.entries = entries;
    }

    /** Shares an array of alternating indices and values. Adding to the vector leaves that array untouched. */
    public static SparseVector wrap(int... pairs) {
        return new SparseVector(Pairs.wrap(pairs));
    }

    /** Joins arrays of alternating indices and values. A single array is shared, not copied. */
    public static SparseVector concat(int[][] parts) {
        return new SparseVector(Pairs.concat(parts));
    }

    public int size() {
        return entries.size();
    }

    public int index(int entry) {
        return entries.index(entry);
    }

    public int value(int entry) {
        return entries.value(entry);
    }

    public void add(int index, int value) {
        entries.add(index, value);
    }

    /** The entries as alternating indices and values. The array may be this vector's own, so do not write to it. */
    public int[] toPairs() {
        return entries.toPairs();
    }
}
