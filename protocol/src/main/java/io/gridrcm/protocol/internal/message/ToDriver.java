package io.gridrcm.protocol.internal.message;

/** What the coordinator's driver of an attempt hears. */
public sealed interface ToDriver extends Message {
    AttemptId attempt();

    /** That node of the plan has started its cells. */
    record CellsSpawned(AttemptId attempt, int node) implements ToDriver {}

    /** That node has stopped its cells. If this is lost, the node's silence tells the same. */
    record CellsStopped(AttemptId attempt, int node) implements ToDriver, Datagram {}

    record Performed(AttemptId attempt, int step, int cell, Outcome outcome) implements ToDriver {}

    /** What the kernel of that step reports. A sweep has come to a level, having visited that many vertices. */
    record LevelReached(AttemptId attempt, int step, int level, int visited) implements ToDriver {}

    /**
     * A worker's word on its cells.
     *
     * @param handled how many messages they have dealt with
     * @param busy whether they are computing, waiting for a thread, or sending
     * @param waits who waits for whom, in words
     * @param unanswering a node that acknowledges none of this one's resends, or -1
     */
    record Pulse(AttemptId attempt, String node, long handled, boolean busy, String waits, int unanswering)
            implements ToDriver, Datagram {}

    record CellFailed(AttemptId attempt, int cell, String cause, boolean outOfMemory) implements ToDriver {
        public static CellFailed outOfMemory(AttemptId attempt, int cell, OutOfMemoryError error) {
            return new CellFailed(attempt, cell, "out of memory: " + error.getMessage(), true);
        }
    }

    /** The cell has worked out that it needs that many bytes in all, which is more than it was given. */
    record CellLacksRoom(AttemptId attempt, String cause, long neededBytes) implements ToDriver {}

    /** The data is at fault, or else the output's storage, so another attempt would end the same way. */
    record CellRefused(AttemptId attempt, String cause, boolean byStorage) implements ToDriver {}
}
