package io.gridrcm.coordinator.internal.attempt;

import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Routes;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.sparse.internal.ThreadedBackend;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;

/** A grid, and the nodes that host its cells. */
public record AttemptPlan(AttemptId id, Layout layout, GridTuning tuning, CellLimits limits, List<Host> hosts) {
    /** A node, by its name, and its cells. */
    public record Host(String node, ActorRef<ToWorker> worker, List<Integer> cells) {}

    /** Puts every cell on a worker in this process, with equal shares of its heap. */
    public static AttemptPlan onOneNode(AttemptId id, Layout layout, GridTuning tuning, ActorRef<ToWorker> worker) {
        List<Integer> cells = IntStream.range(0, layout.shape().cells()).boxed().toList();
        long share = ThreadedBackend.usableHeap() / cells.size();
        CellLimits limits = new CellLimits(share, share);
        return new AttemptPlan(id, layout, tuning, limits, List.of(new Host("local", worker, cells)));
    }

    Routes routes(ActorRef<Message> driver) {
        List<ActorRef<Message>> ends = new ArrayList<>();
        int[] nodeOfCell = new int[layout.shape().cells()];
        for (Host host : hosts) {
            host.cells().forEach(cell -> nodeOfCell[cell] = ends.size());
            ends.add(host.worker().unsafeUpcast());
        }
        ends.add(driver);
        return new Routes(List.copyOf(ends), Ints.wrap(nodeOfCell));
    }

    public String nodeOf(int cell) {
        return hosts.stream()
                .filter(host -> host.cells().contains(cell))
                .findFirst()
                .orElseThrow()
                .node();
    }
}
