package io.gridrcm.bench.simulation;

import io.gridrcm.node.internal.cell.BareCell;
import io.gridrcm.node.internal.cell.CellSpec;
import io.gridrcm.node.internal.exchange.Exchanges;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** A cell on a core of its own, whose virtual time goes on by the processor time that the cell takes. */
final class Core implements Exchanges.Wire {
    /** A message, and when it leaves. */
    record Sent(int receiver, Message message, Moment at) {}

    private record Held(int receiver, Message message) {}

    private final BareCell cell;
    private final int driver;
    private final LongSupplier processorNanos;
    private final List<Held> held = new ArrayList<>();
    private final List<Sent> sent = new ArrayList<>();
    private Moment now = Moment.START;
    private long chargedUntil;

    Core(CellSpec spec, int driver, LongSupplier processorNanos) {
        this.driver = driver;
        this.processorNanos = processorNanos;
        cell = new BareCell(spec, this, this::tellDriver);
    }

    /** Loading is not charged. */
    void add(int matrix, int[] entries) {
        cell.add(matrix, entries);
    }

    /** Runs the cell once it is free, and returns what it sent. The list holds until the next call. */
    List<Sent> handle(ToCell message, Moment arrival) {
        sent.clear();
        now = now.orLater(arrival);
        chargedUntil = processorNanos.getAsLong();
        cell.handle(message);
        release();
        return sent;
    }

    @Override
    public void send(int receiver, ToCell.Chunk chunk) {
        held.add(new Held(receiver, chunk));
    }

    @Override
    public void flush() {
        if (!held.isEmpty()) {
            release();
        }
    }

    private void tellDriver(ToDriver news) {
        held.add(new Held(driver, news));
        release();
    }

    private void release() {
        long nanos = processorNanos.getAsLong();
        now = now.afterComputing(nanos - chargedUntil);
        chargedUntil = nanos;
        for (Held next : held) {
            sent.add(new Sent(next.receiver(), next.message(), now));
        }
        held.clear();
    }
}
