package io.gridrcm.formats.internal.ids;

import java.util.Arrays;
import java.util.BitSet;

/** Gathers numeric ids on one thread: small ones as bits, the others in a hash table. */
public final class NumberSet {
    private static final int MIN_BITS = 1 << 20;

    private final int bitLimit;
    private final BitSet small = new BitSet();
    private final LongIndex others = new LongIndex();

    /** A set whose bits take no more than an eighth of a text of that size. */
    public NumberSet(long textBytes) {
        this.bitLimit = (int) Math.max(MIN_BITS, Math.min(textBytes, Numbering.MAX_IDS));
    }

    public void add(long id) {
        if (id >= 0 && id < bitLimit) {
            small.set((int) id);
        } else {
            others.add(id);
        }
    }

    /** Takes in a set that was made for a text of the same size. */
    public void addAll(NumberSet set) {
        small.or(set.small);
        for (int index = 0; index < set.others.size(); index++) {
            others.add(set.others.get(index));
        }
    }

    public int size() {
        return small.cardinality() + others.size();
    }

    /** Numbers the ids in ascending order. */
    public NumberIds toNumbering() {
        int size = size();
        if (others.size() == 0 && small.nextClearBit(Math.max(0, small.length() - size)) == small.length()) {
            return NumberIds.consecutive(small.length() - size, size);
        }
        long[] ids = new long[size];
        int count = 0;
        for (int id = small.nextSetBit(0); id >= 0; id = small.nextSetBit(id + 1)) {
            ids[count++] = id;
        }
        for (int index = 0; index < others.size(); index++) {
            ids[count++] = others.get(index);
        }
        Arrays.sort(ids);
        return NumberIds.wrap(ids);
    }
}
