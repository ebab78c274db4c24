package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.protocol.internal.message.ToWorker;
import org.apache.pekko.actor.typed.ActorRef;

/** A node that can take cells. {@code memoryBytes} is the part of its heap that they may fill. */
public record LiveNode(
        String name, long heapBytes, long memoryBytes, int threads, boolean hasDataRoot, ActorRef<ToWorker> worker) {}
