package io.gridrcm.coordinator.internal.run;

import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.nodes.Roster;
import io.gridrcm.protocol.internal.layout.GridTuning;
import org.apache.pekko.actor.typed.ActorSystem;

/** What jobs run on. */
public record Grid(ActorSystem<?> system, NodePool nodes, GridTuning tuning, Links links) {
    /** Hears of two nodes that cannot reach each other, and returns once the pool has lost one, if it is to. */
    public interface Links {
        void reportBroken(String one, String other);
    }

    /** A grid whose pool is kept by that system's roster. */
    public Grid(ActorSystem<?> system, NodePool nodes, GridTuning tuning) {
        this(system, nodes, tuning, (one, other) -> Roster.reportBrokenLink(system, one, other));
    }
}
