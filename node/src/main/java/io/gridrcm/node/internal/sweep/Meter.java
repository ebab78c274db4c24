package io.gridrcm.node.internal.sweep;

import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Counts what an ordering costs one cell: time by part, the share of each spent waiting, and traffic. */
@SuppressWarnings("EnumOrdinal") // the part changes thrice a superstep, where a map would box
public final class Meter {
    private final long[] nanos = new long[Part.values().length];
    private final long[] waitingNanos = new long[Part.values().length];
    private final LongSupplier nanoClock;
    private Part part = Part.SEARCH_OTHER;
    private boolean waiting;
    private long chargedUntil;
    private long messages;
    private long bytes;
    private long work;
    private long entries;
    private long supersteps;

    public Meter() {
        this(System::nanoTime);
    }

    Meter(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
    }

    /** Takes the entries of the block that the cell is to work on. */
    public void restart(long blockEntries) {
        entries = blockEntries;
        supersteps = 0;
        Arrays.fill(nanos, 0);
        Arrays.fill(waitingNanos, 0);
        part = Part.ORDERING_OTHER;
        chargedUntil = nanoClock.getAsLong();
        messages = 0;
        bytes = 0;
        work = 0;
    }

    /** From now on the time goes to that part, waiting included. */
    public void enter(Part next) {
        charge();
        part = next;
    }

    public void beginWork() {
        charge();
        waiting = false;
    }

    public void endWork() {
        charge();
        waiting = true;
    }

    public void countMessage(int ints) {
        messages++;
        bytes += (long) ints * Integer.BYTES;
    }

    /** Counts entries of the matrix or of a vector that a sweep has handled. */
    public void countWork(long handled) {
        work += handled;
    }

    /** Counts supersteps that the cells take by themselves, within one operation. */
    public void countSupersteps(int taken) {
        supersteps += taken;
    }

    public Outcome.Costs read() {
        charge();
        return new Outcome.Costs(byPart(nanos), byPart(waitingNanos), entries, work, supersteps, messages, bytes);
    }

    private void charge() {
        long elapsed = nanoClock.getAsLong() - chargedUntil;
        chargedUntil += elapsed;
        nanos[part.ordinal()] += elapsed;
        if (waiting) {
            waitingNanos[part.ordinal()] += elapsed;
        }
    }

    private static Map<Part, Long> byPart(long[] nanos) {
        Map<Part, Long> byPart = new EnumMap<>(Part.class);
        for (int k = 0; k < nanos.length; k++) {
            byPart.put(Part.values()[k], nanos[k]);
        }
        return byPart;
    }
}
