package io.gridrcm.protocol.internal.message;

import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;

/** What the worker on a node is told. */
public sealed interface ToWorker extends Message {
    AttemptId attempt();

    /**
     * Starts those cells of the grid. They live as long as their pulse is checked, and each takes at most
     * {@code maxEntries}.
     */
    record SpawnCells(
            AttemptId attempt,
            Layout layout,
            GridTuning tuning,
            long maxEntries,
            List<Integer> cells,
            ActorRef<ToDriver> driver)
            implements ToWorker {}

    /** The answer is a {@code Performed} for that step, with {@code sender} in the place of a cell. */
    record RunErrand(AttemptId attempt, int step, int sender, Errand errand, List<ActorRef<ToCell>> cells)
            implements ToWorker {}

    record CheckPulse(AttemptId attempt, String node) implements ToWorker {}

    record StopCells(AttemptId attempt) implements ToWorker {}
}
