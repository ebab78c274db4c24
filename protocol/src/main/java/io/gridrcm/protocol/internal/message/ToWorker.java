package io.gridrcm.protocol.internal.message;

import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;

/** What the worker on a node is told. */
public sealed interface ToWorker extends Message {
    AttemptId attempt();

    /** Starts that node's cells, and is repeated until answered. They live as long as their pulse is checked. */
    record SpawnCells(AttemptId attempt, Layout layout, GridTuning tuning, CellLimits limits, Routes routes, int node)
            implements ToWorker, Datagram {}

    /** The answer is a {@code Performed} for that step, with {@code sender} in the place of a cell. */
    record RunFileTask(AttemptId attempt, int step, int sender, FileTask task) implements ToWorker {}

    record CheckPulse(AttemptId attempt, String node) implements ToWorker, Datagram {}

    record StopCells(AttemptId attempt) implements ToWorker, Datagram {}
}
