package io.gridrcm.protocol.internal.message;

import org.jspecify.annotations.Nullable;

/**
 * The roster's answer to a node.
 *
 * @param protocol the fingerprint of the coordinator's release
 * @param peer with {@link Verdict#CUT_OFF}, the other end of the broken link
 */
public record Registered(
        Verdict verdict, int protocol, @Nullable String peer) implements Message {
    public enum Verdict {
        WELCOME,
        /** The node's cluster is gone, or has dropped it. It needs a fresh actor system. */
        REJOIN,
        WRONG_PROTOCOL,
        /** The node must stay out until it reaches the peer again, or the peer has gone. */
        CUT_OFF
    }
}
