package io.gridrcm.node.internal.sweep;

import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.sweep.IndexSet;

/** The vertices of one cell that a sweep has met, and the last level that held any. */
final class Visited {
    private final IndexSet slots;
    private Pairs labelOfSlot = new Pairs();
    private Pairs lastLevel = labelOfSlot;
    private int lastDepth;
    private int count;

    Visited(int owned) {
        slots = new IndexSet(owned);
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
        addLabels(level);
        noteLevel(level, depth);
    }

    /** Takes vertices of any levels, from slot to label. */
    void addLabels(Pairs labels) {
        for (int k = 0; k < labels.size(); k++) {
            slots.add(labels.index(k));
            labelOfSlot.add(labels.index(k), labels.value(k));
        }
        count += labels.size();
    }

    /** Takes the cell's part of the deepest level so far, whose labels it has. */
    void noteLevel(Pairs level, int depth) {
        if (level.size() > 0) {
            lastLevel = level;
            lastDepth = depth;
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
