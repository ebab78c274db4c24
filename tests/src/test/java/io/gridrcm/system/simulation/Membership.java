package io.gridrcm.system.simulation;

import io.gridrcm.coordinator.internal.nodes.LiveNode;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tells the pool which nodes are there. It stands in for the roster, which needs a real cluster. */
final class Membership {
    private static final Duration SETTLING = QueueLimits.DEFAULTS.settling();

    private final NodePool pool;
    private final VirtualClock clock;
    private final List<LiveNode> nodes;
    private final Set<String> present = new HashSet<>();

    Membership(VirtualClock clock, List<LiveNode> nodes) {
        pool = new NodePool(SETTLING, () -> TimeUnit.MILLISECONDS.toNanos(clock.millis()));
        this.clock = clock;
        this.nodes = nodes;
    }

    NodePool pool() {
        return pool;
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
        pool.setNodes(
                nodes.stream().filter(node -> present.contains(node.name())).toList());
        clock.after(SETTLING.toMillis(), pool::tick);
    }
}
