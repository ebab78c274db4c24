package io.gridrcm.formats.internal.ids;

import java.util.Arrays;
import java.util.BitSet;

/** Gathers numeric ids on one thread: small ones as bits, the others in a hash table. */
public final class NumberSet {
    private static final int MIN_BITS = 1 << 20;

    private final int bitLimit;
    private final BitSet small = new BitSet();
    private final LongIndex others;
    private final IdMemory memory;
    private int bitsPaidFor;

    /** A set whose bits take no more than an eighth of a text of that size. */
    public NumberSet(long textBytes, IdMemory memory) {
        this.memory = memory;
        others = new LongIndex(memory);
        this.bitLimit = (int) Math.max(MIN_BITS, Math.min(textBytes, IdTable.MAX_IDS));
    }

    /** An empty set that this one can take in, and that draws on the same memory. */
    public NumberSet sibling() {
        return new NumberSet(bitLimit, memory);
    }

    public void add(long id) {
        if (id >= 0 && id < bitLimit) {
            payForBits((int) id + 1);
            small.set((int) id);
        } else {
            others.add(id);
        }
    }

    /** Takes in a {@link #sibling}. */
    public void addAll(NumberSet set) {
        payForBits(set.small.length());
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
        memory.take((long) size * Long.BYTES);
        long[] ids = new long[size];
        int count = 0;
        for (int id = small.nextSetBit(0); id >= 0; id = small.nextSetBit(id + 1)) {
            ids[count++] = id;
        }
        for (int index = 0; index < others.size(); index++) {
            ids[count++] = others.get(index);
        }
        Arrays.sort(ids);
        return NumberIds.wrap(ids, memory);
    }

    /** A bit set doubles as it grows, so it may come to twice the bits that it needs. */
    private void payForBits(int bits) {
        if (bits > bitsPaidFor) {
            int paid = (int) Math.min(Integer.MAX_VALUE, Math.max(bits, 2L * bitsPaidFor));
            memory.grow(bitsPaidFor / Byte.SIZE, paid / Byte.SIZE, 2);
            bitsPaidFor = paid;
        }
    }
}
