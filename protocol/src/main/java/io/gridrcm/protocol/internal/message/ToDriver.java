package io.gridrcm.protocol.internal.message;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;

/** What the coordinator's driver of an attempt hears. */
public sealed interface ToDriver extends Message {
    AttemptId attempt();

    /** The actor of each cell that a worker was asked for, in the same order. */
    record CellsSpawned(AttemptId attempt, List<Integer> cells, List<ActorRef<ToCell>> actors) implements ToDriver {}

    record Performed(AttemptId attempt, int step, int cell, Outcome outcome) implements ToDriver {}

    /** The sweep of that step has come to a level, having visited that many vertices. */
    record LevelReached(AttemptId attempt, int step, int level, int visited) implements ToDriver {}

    /**
     * A worker's word on its cells.
     *
     * @param handled how many messages they have dealt with
     * @param busy whether they are computing, or waiting for a thread
     * @param waits who waits for whom, in words
     */
    record Pulse(AttemptId attempt, String node, long handled, boolean busy, String waits) implements ToDriver {}

    record CellFailed(AttemptId attempt, int cell, String cause, boolean outOfMemory) implements ToDriver {}
}
