package io.gridrcm.system.simulation;

import java.util.HashSet;
import java.util.List;
import io.gridrcm.coordinator.internal.nodes.LiveNode;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import java.util.Set;
/** Tells the pool which nodes are there. It stands in for the roster, which needs a real cluster. */
final class Membership {
    private final NodePool pool;
    private final VirtualClock clock;
    private final List<LiveNode> nodes;
    private final Set<String> present = new HashSet<>();

    Membership(NodePool pool, VirtualClock clock, List<LiveNode> nodes) {
        this.pool = pool;
        this.clock = clock;
        this.nodes = nodes;
    }

    void join(String node) {
        present.add(node);
        publish();
    }

    void leave(String node) {
        present.remove(node);
        publish();
    }

    private void publish() {
        pool.setNodes(nodes.stream().filter(node -> present.contains(node.name())).toList());
        clock.after(Simulation.SETTLING.toMillis(), pool::tick);
    }
}
