package io.gridrcm.protocol.internal.message;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;

/** What nodes tell the coordinator's roster. */
public sealed interface ToRoster extends Message {
    /** The roster's name among the coordinator's system actors. */
    String NAME = "roster";

    /**
     * Offers a node's worker, and is repeated for as long as the node lives.
     *
     * <p>Every release must be able to read this message and its answer, to tell a node of another release so.
     *
     * @param protocol the fingerprint of the node's release
     * @param node the node's address, as {@code host:port}
     * @param coordinatorUid the incarnation of the coordinator whose cluster the node joined
     * @param memoryBytes what cells may take of its heap
     * @param unreachable the members whose heartbeats it misses
     */
    record Register(
            int protocol,
            String node,
            long coordinatorUid,
            long heapBytes,
            long memoryBytes,
            int threads,
            boolean hasDataRoot,
            List<String> unreachable,
            ActorRef<ToWorker> worker,
            ActorRef<Registered> replyTo)
            implements ToRoster {}

    /** From a node that stays out because it cannot reach {@code peer}. It is answered only while that is a member. */
    record Inquire(String peer, ActorRef<Registered> replyTo) implements ToRoster {}

    record Leave(String node, ActorRef<ToWorker> worker) implements ToRoster {}
}
