package io.gridrcm.node.internal.block;

import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.ordering.internal.fused.Primitives;
import io.gridrcm.sparse.internal.data.Piece;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cell's piece of the order while it is being found. A vertex's place in the Cuthill-McKee order is its component's
 * offset plus its label within the component.
 */
public final class Labels {
    private static final int UNLABELLED = -1;

    private final Block block;
    private final int[] label; // by slot
    private int[] offset; // by slot
    private int[] seeds; // the slots that may seed a sweep, by ascending key
    private int nextSeed;

    /** Until the components are known, the one seed on offer is the lowest key that has a neighbour. */
    public Labels(Block block) {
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

    /** A vertex's slot is its index in any vector's piece. */
    public void set(Piece newOfOld) {
        for (int at = newOfOld.first(); at >= 0; at = newOfOld.next(at)) {
            label[newOfOld.index(at)] = (int) newOfOld.value(at);
        }
    }

    /** On a grid of one cell, where slots are vertices. */
    public void set(Permutation whole) {
        for (int position = 0; position < whole.size(); position++) {
            label[whole.oldOf(position)] = position;
        }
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

    public Positions toPositions(boolean reverse) {
        int last = block.layout().vertices() - 1;
        int[] position = new int[label.length];
        for (int slot = 0; slot < position.length; slot++) {
            if (!has(slot)) {
                throw new IllegalStateException("vertex " + block.vertex(slot) + " has no label");
            }
            int place = offset[slot] + label[slot];
            position[slot] = reverse ? last - place : place;
        }
        return new Positions(block, position);
    }
}
