package io.gridrcm.coordinator.internal.nodes;

/** The nodes that were to hold an admitted job have gone. It waits for others, and keeps no thread meanwhile. */
public final class NeedsNodesException extends RuntimeException {
    private final transient Demand demand;

    NeedsNodesException(Demand demand) {
        super(null, null, false, false);
        this.demand = demand;
    }

    public Demand demand() {
        return demand;
    }
}
