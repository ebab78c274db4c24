package io.gridrcm.node.internal.membership;

import io.gridrcm.protocol.internal.settings.Endpoint;

/** Why a node whose membership is over must not simply join again. */
sealed interface Ending {
    /** The process must exit. */
    record Fatal(String cause) implements Ending {}

    /** The node stays out while its link to that peer is broken. */
    record CutOff(Endpoint peer) implements Ending {}
}
