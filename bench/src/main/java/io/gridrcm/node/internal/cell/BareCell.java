package io.gridrcm.node.internal.cell;

import io.gridrcm.node.internal.exchange.Exchanges;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import java.util.function.Consumer;

/** Hands a {@link Cell} its messages on the caller's thread, in the place of {@link CellActor}. */
public final class BareCell {
    private final Cell cell;

    public BareCell(CellSpec spec, Exchanges.Wire wire, Consumer<ToDriver> driver) {
        cell = new Cell(spec, wire, driver);
    }

    public void add(int matrix, int[] entries) {
        cell.add(matrix, entries);
    }

    public void handle(ToCell message) {
        if (message instanceof ToCell.Chunk chunk) {
            cell.receive(chunk);
        } else if (message instanceof ToCell.Grant grant) {
            cell.grant(grant.step(), grant.level());
        } else {
            ToCell.Perform perform = (ToCell.Perform) message;
            cell.perform(perform.step(), perform.task());
        }
    }
}
