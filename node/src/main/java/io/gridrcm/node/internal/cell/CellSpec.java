package io.gridrcm.node.internal.cell;

import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Which cell of which grid this is.
 *
 * @param threads the cell's share of its node's
 * @param abandoned whether nobody waits for the cell any more; any thread may ask
 */
public record CellSpec(
        AttemptId attempt,
        Layout layout,
        GridTuning tuning,
        CellLimits limits,
        int cell,
        int threads,
        Roots roots,
        BooleanSupplier abandoned) {
    /**
     * Unwinds the cell's work if nobody waits for it, since a busy actor reads no message that would stop it. Every
     * message, exchange and report of a kernel passes here. Only a loop that runs for seconds without those must call
     * it.
     */
    public void stopIfAbandoned() {
        if (abandoned.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
