package io.gridrcm.node.internal.block;

import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.ordering.internal.start.Keys;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A cell's labels and offsets while the order is being found, and the seeds that it offers. */
public final class Labels {
    private static final int UNLABELLED = -1;

    private final CellGraph block;
    private final int[] label; // by slot
    private int[] offset; // by slot
    private int[] seeds; // the slots that may seed a sweep, by ascending key
    private int nextSeed;

    /** Until the components are known, the one seed on offer is the lowest key that has a neighbour. */
    public Labels(CellGraph block) {
        this.block = block;
        label = new int[block.owned()];
        offset = new int[block.owned()];
        Arrays.fill(label, UNLABELLED);
        int[] degree = block.degrees();
        int lowest = -1;
        for (int slot = 0; slot < degree.length; slot++) {
            if (degree[slot] > 0 && (lowest < 0 || degree[slot] < degree[lowest])) {
                lowest = slot;
            }
        }
        seeds = lowest < 0 ? new int[0] : new int[] {lowest};
    }

    public boolean has(int slot) {
        return label[slot] != UNLABELLED;
    }

    public void set(int slot, int value) {
        label[slot] = value;
    }

    public void set(Pairs bySlot) {
        Primitives.set(label, bySlot);
    }

    public int offset(int slot) {
        return offset[slot];
    }

    /** Takes each vertex's component offset, and the slots of the seeds of the components that are left to sweep. */
    public void setComponents(int[] offsets, IntStream seedSlots) {
        offset = offsets;
        seeds = seedSlots
                .mapToLong(slot -> Keys.of(block.degrees()[slot], slot))
                .sorted()
                .mapToInt(Keys::vertex)
                .toArray();
        nextSeed = 0;
    }

    /** The lowest key among the seeds that have no label yet, or {@link Keys#NONE}. */
    public long nextSeed() {
        while (nextSeed < seeds.length && has(seeds[nextSeed])) {
            nextSeed++;
        }
        return nextSeed < seeds.length ? block.key(seeds[nextSeed]) : Keys.NONE;
    }

    public int[] toPositions(boolean reverse) {
        int last = block.vertices() - 1;
        int[] position = new int[label.length];
        for (int slot = 0; slot < position.length; slot++) {
            if (!has(slot)) {
                throw new IllegalStateException("vertex " + block.own().global(slot) + " has no label");
            }
            int place = offset[slot] + label[slot];
            position[slot] = reverse ? last - place : place;
        }
        return position;
    }
}
