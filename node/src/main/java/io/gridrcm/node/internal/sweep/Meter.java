package io.gridrcm.node.internal.sweep;

import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Counts what an ordering costs one cell: time by part, the share of it spent computing, and traffic. */
@SuppressWarnings("EnumOrdinal") // the part changes thrice a superstep, where a map would box
public final class Meter {
    private final long[] nanos = new long[Part.values().length];
    private Part part = Part.SEARCH_OTHER;
    private long partBegan;
    private long workBegan;
    private long busyNanos;
    private long messages;
    private long bytes;
    private long work;

    public void restart() {
        Arrays.fill(nanos, 0);
        part = Part.SEARCH_OTHER;
        partBegan = System.nanoTime();
        workBegan = partBegan;
        busyNanos = 0;
        messages = 0;
        bytes = 0;
        work = 0;
    }

    /** From now on the time goes to that part, waiting included. */
    public void enter(Part next) {
        long now = System.nanoTime();
        nanos[part.ordinal()] += now - partBegan;
        part = next;
        partBegan = now;
    }

    public void beginWork() {
        workBegan = System.nanoTime();
    }

    public void endWork() {
        busyNanos += System.nanoTime() - workBegan;
    }

    public void countMessage(int ints) {
        messages++;
        bytes += (long) ints * Integer.BYTES;
    }

    /** Counts entries of the matrix or of a vector that a sweep has handled. */
    public void countWork(long entries) {
        work += entries;
    }

    public Outcome.Costs read() {
        enter(part);
        Map<Part, Long> byPart = new EnumMap<>(Part.class);
        for (int k = 0; k < nanos.length; k++) {
            byPart.put(Part.values()[k], nanos[k]);
        }
        return new Outcome.Costs(byPart, busyNanos + partBegan - workBegan, work, messages, bytes);
    }
}
