package io.gridrcm.protocol.internal.message;

import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;

/** What the worker on a node is told. */
public sealed interface ToWorker extends Message {
    AttemptId attempt();

    /** Starts those cells of the grid. They live as long as their pulse is checked. */
    record SpawnCells(
            AttemptId attempt, Layout layout, GridTuning tuning, List<Integer> cells, ActorRef<ToDriver> driver)
            implements ToWorker {}

    record CheckPulse(AttemptId attempt, String node) implements ToWorker {}

    record StopCells(AttemptId attempt) implements ToWorker {}
}
