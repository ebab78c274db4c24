package io.gridrcm.protocol.internal.message;

import org.apache.pekko.actor.typed.ActorRef;

/** What nodes tell the coordinator's roster. */
public sealed interface ToRoster extends Message {
    /** Jackson skips fields that it does not know, so builds that differ must not meet. Raise this with any change. */
    int PROTOCOL = 2;

    /** The roster's name among the coordinator's system actors. */
    String NAME = "roster";

    /**
     * Offers a node's worker, and is repeated for as long as the node lives.
     *
     * @param node the node's address, as {@code host:port}
     * @param coordinatorUid the incarnation of the coordinator whose cluster the node joined
     * @param memoryBytes what cells may take of its heap
     */
    record Register(
            int protocol,
            String node,
            long coordinatorUid,
            long heapBytes,
            long memoryBytes,
            int threads,
            boolean hasDataRoot,
            ActorRef<ToWorker> worker,
            ActorRef<Registered> replyTo)
            implements ToRoster {}

    record Leave(String node, ActorRef<ToWorker> worker) implements ToRoster {}
}
