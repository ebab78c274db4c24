package io.gridrcm.protocol.internal.message;

/** The roster's answer to a node, with the protocol that the coordinator speaks. */
public record Registered(Verdict verdict, int protocol) implements Message {
    public enum Verdict {
        WELCOME,
        /** The node's cluster is gone, or has dropped it. It needs a fresh actor system. */
        REJOIN,
        WRONG_PROTOCOL
    }
}
