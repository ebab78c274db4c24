package io.gridrcm.formats.internal.ids;

import io.gridrcm.formats.BadInputException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntToLongFunction;

/** An open-addressed table that leads from a key's hash to its index. Its owner keeps and compares the keys. */
final class Slots {
    private static final int MAX_SLOTS = 1 << 30;

    /** Differs from table to table, so that no file can be made to collide. It never shows in a result. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private int[] indexPlusOne = new int[16];
    private final IdMemory memory;

    Slots(IdMemory memory) {
        this.memory = memory;
    }

    long mix(long bits) {
        long mixed = (bits ^ seed) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
        return mixed ^ (mixed >>> 32);
    }

    int first(long hash) {
        return (int) hash & (indexPlusOne.length - 1);
    }

    int next(int slot) {
        return first(slot + 1L);
    }

    /** The index in that slot, or -1 if it is free. */
    int indexAt(int slot) {
        return indexPlusOne[slot] - 1;
    }

    /** Enters the key with the next index, for which all earlier keys may be hashed again. */
    void append(int index, IntToLongFunction hashOfIndex) {
        if (index == IdTable.MAX_IDS) {
            throw new BadInputException("more vertex ids than the limit of " + IdTable.MAX_IDS);
        }
        int from = index;
        if (index >= indexPlusOne.length / 2 && indexPlusOne.length < MAX_SLOTS) {
            indexPlusOne = new int[memory.grow(indexPlusOne.length, 2 * indexPlusOne.length, Integer.BYTES)];
            from = 0;
        }
        for (int key = from; key <= index; key++) {
            int slot = first(hashOfIndex.applyAsLong(key));
            while (indexAt(slot) >= 0) {
                slot = next(slot);
            }
            indexPlusOne[slot] = key + 1;
        }
    }
}
