package io.gridrcm.protocol.internal.message;

import org.apache.pekko.actor.typed.ActorRef;

/** What a cell is told. */
public sealed interface ToCell extends Message {
    AttemptId attempt();

    /** The coordinator's next step. Steps count from 1, and none is sent before all cells have finished the last. */
    record Perform(AttemptId attempt, int step, Task<?> task) implements ToCell {}

    /** Lets the sweep of that step go on until it reaches that level. */
    record Grant(AttemptId attempt, int step, int level) implements ToCell {}

    /** A piece of the {@code length} ints that a peer sends in one exchange. Every cell numbers the exchanges alike. */
    record Chunk(AttemptId attempt, long exchange, int sender, int chunk, int length, Ints data) implements ToCell {}

    /**
     * Entries of the cell's block. The receipt goes to the {@link Letter} address {@code replyTo}.
     *
     * @param matrix the name of an open matrix
     * @param data as {@code Runs}
     */
    record Entries(AttemptId attempt, long chunk, int matrix, Ints data, int replyTo) implements ToCell {}

    /** Comes from the cell's own node. A cell that leaves it unanswered is computing, or waiting for a thread. */
    record Probe(AttemptId attempt, ActorRef<ProbeAnswered> replyTo) implements ToCell {}
}
