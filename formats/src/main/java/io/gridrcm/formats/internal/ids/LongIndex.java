package io.gridrcm.formats.internal.ids;

import java.util.Arrays;

/** Distinct numbers, indexed in the order in which they were added. */
final class LongIndex {
    private final IdMemory memory;
    private final Slots slots;
    private long[] numbers = new long[16];
    private int size;

    LongIndex(IdMemory memory) {
        this.memory = memory;
        slots = new Slots(memory);
    }

    int size() {
        return size;
    }

    long get(int index) {
        return numbers[index];
    }

    /** The number's index, or -1. */
    int indexOf(long number) {
        for (int slot = slots.first(slots.mix(number)); ; slot = slots.next(slot)) {
            int index = slots.indexAt(slot);
            if (index < 0 || numbers[index] == number) {
                return index;
            }
        }
    }

    void add(long number) {
        if (indexOf(number) < 0) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, memory.grow(size, size + size / 2, Long.BYTES));
            }
            numbers[size] = number;
            slots.append(size++, index -> slots.mix(numbers[index]));
        }
    }
}
