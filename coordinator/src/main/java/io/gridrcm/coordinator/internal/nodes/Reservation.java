package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Memory that the nodes hold for one attempt, until this is closed. */
public final class Reservation implements AutoCloseable {
    private final NodePool pool;
    private final Planner.Placement placement;
    private final Demand demand;
    private final long turn;
    private final boolean spare;
    private volatile @Nullable String stoppedNode;

    /** {@code spare} memory is such as the job that this one overtook will not need. */
    Reservation(NodePool pool, Planner.Placement placement, Demand demand, long turn, boolean spare) {
        this.turn = turn;
        this.spare = spare;
        this.pool = pool;
        this.placement = placement;
        this.demand = demand;
    }

    /** Gives each node a run of consecutive cells, which keeps as much of a grid row as possible on one node. */
    public AttemptPlan plan(AttemptId id, GridTuning tuning) {
        List<AttemptPlan.Host> hosts = new ArrayList<>();
        int next = 0;
        for (Map.Entry<LiveNode, Integer> share : placement.cells().entrySet()) {
            List<Integer> cells =
                    IntStream.range(next, next + share.getValue()).boxed().toList();
            hosts.add(new AttemptPlan.Host(share.getKey().name(), share.getKey().worker(), cells));
            next += cells.size();
        }
        GridShape shape = placement.shape();
        long most = (long) (pool.mostBytes() * Demand.countedShareOn(shape));
        CellLimits limits = new CellLimits(placement.bytesPerCell(), Math.max(most, placement.bytesPerCell()));
        return new AttemptPlan(id, new Layout(shape, tuning.runBits()), tuning, limits, hosts);
    }

    /** What to ask for once this has proved too little: twice as much, or twice what a cell is known to need. */
    public Demand enlarged(long neededPerCell) {
        return demand.atLeast(neededPerCell, placement.shape()).doubled(1);
    }

    /** One of its nodes that has been stopped cleanly since. */
    public Optional<String> stoppedNode() {
        return Optional.ofNullable(stoppedNode);
    }

    void noteCleanStop(LiveNode node) {
        if (cellsOn(node) > 0) {
            stoppedNode = node.name();
        }
    }

    long turn() {
        return turn;
    }

    boolean isSpare() {
        return spare;
    }

    Reservation asSpare() {
        return new Reservation(pool, placement, demand, turn, true);
    }

    int cellsOn(LiveNode node) {
        return placement.cells().getOrDefault(node, 0);
    }

    long bytesOn(LiveNode node) {
        return cellsOn(node) == 0 ? 0 : cellsOn(node) * placement.bytesPerCell() + demand.idBytes();
    }

    @Override
    public void close() {
        pool.release(this);
    }
}
