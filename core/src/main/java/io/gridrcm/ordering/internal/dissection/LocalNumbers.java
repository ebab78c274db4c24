package io.gridrcm.ordering.internal.dissection;

/**
 * Numbers vertices as they are first met. It is a hash table, so that its size is the subtree's and not the graph's.
 */
final class LocalNumbers {
    private static final int GOLDEN = 0x9E3779B9;

    private int[] slots; // pairs of a vertex plus 1 and its number, at most half of them taken
    private int size;

    LocalNumbers(int expected) {
        slots = new int[8 * Integer.highestOneBit(expected + 1)];
    }

    int size() {
        return size;
    }

    int numberOf(int vertex) {
        int slot = slotOf(vertex + 1);
        if (slots[slot] != 0) {
            return slots[slot + 1];
        }
        slots[slot] = vertex + 1;
        slots[slot + 1] = size;
        if (++size > slots.length / 4) {
            grow();
        }
        return size - 1;
    }

    private int slotOf(int key) {
        int slot = ((key * GOLDEN) >>> (Integer.numberOfLeadingZeros(slots.length) + 1)) & ~1;
        while (slots[slot] != key && slots[slot] != 0) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        for (int from = 0; from < old.length; from += 2) {
            if (old[from] != 0) {
                System.arraycopy(old, from, slots, slotOf(old[from]), 2);
            }
        }
    }
}
