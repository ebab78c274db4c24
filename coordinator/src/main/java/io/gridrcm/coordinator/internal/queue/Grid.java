package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.protocol.internal.layout.GridTuning;
import org.apache.pekko.actor.typed.ActorSystem;

/** What jobs run on. */
public record Grid(ActorSystem<?> system, NodePool nodes, GridTuning tuning) {}
