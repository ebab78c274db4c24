package io.gridrcm.node.internal.sweep;

import io.gridrcm.ordering.internal.fused.Mask;
import io.gridrcm.ordering.internal.fused.Pairs;

/** The vertices of one cell that a sweep has met, and the last level that held any. */
final class Visited {
    private final Mask slots;
    private Pairs labelOfSlot = new Pairs();
    private Pairs lastLevel = labelOfSlot;
    private int lastDepth;
    private int count;

    Visited(int owned) {
        slots = new Mask(owned);
    }

    void clear() {
        slots.clear();
        labelOfSlot = new Pairs();
        lastLevel = labelOfSlot;
        lastDepth = -1;
        count = 0;
    }

    boolean lacks(int slot) {
        return !slots.contains(slot);
    }

    /** Takes the cell's part of a level, from slot to label. */
    void add(Pairs level, int depth) {
        for (int k = 0; k < level.size(); k++) {
            slots.add(level.index(k));
            labelOfSlot.add(level.index(k), level.value(k));
        }
        if (level.size() > 0) {
            lastLevel = level;
            lastDepth = depth;
            count += level.size();
        }
    }

    Pairs labels() {
        return labelOfSlot;
    }

    Pairs lastLevel() {
        return lastLevel;
    }

    /** Or -1. */
    int lastDepth() {
        return lastDepth;
    }

    int count() {
        return count;
    }
}
