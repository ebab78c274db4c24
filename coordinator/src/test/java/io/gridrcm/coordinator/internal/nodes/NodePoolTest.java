package io.gridrcm.coordinator.internal.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.AttemptId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodePoolTest {
    private static final long MIB = 1 << 20;
    private static final Demand SOLID = new Demand(648_000, 50_000_000, null, false, 1);

    private final NodePool pool = new NodePool(Duration.ZERO);

    private static List<LiveNode> nodes(long... mebibytes) {
        return IntStream.range(0, mebibytes.length)
                .mapToObj(k -> new LiveNode("node" + k, mebibytes[k] * MIB, mebibytes[k] * MIB, 1, false, null))
                .toList();
    }

    private AttemptPlan plan(Demand demand) throws InterruptedException {
        return pool.reserve(demand, reason -> {}).plan(new AttemptId("job", 1), GridTuning.DEFAULT);
    }

    /** Asks on another thread, and returns the reason for which that thread waits. */
    private String waitingReason(Demand demand, CompletableFuture<Reservation> granted) {
        CompletableFuture<String> reason = new CompletableFuture<>();
        Thread asker = new Thread(new FutureTask<>(() -> granted.complete(pool.reserve(demand, reason::complete))));
        asker.setDaemon(true);
        asker.start();
        return reason.join();
    }

    @Test
    void givesAJobThatFitsOneNodeOneCell() throws InterruptedException {
        pool.setNodes(nodes(1000, 1000));
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(1, 1));
    }

    @Test
    void growsTheGridUntilItHoldsTheJob() throws InterruptedException {
        pool.setNodes(nodes(100, 100, 100, 100, 100));
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(2, 2));
    }

    @Test
    void dealsCellsInProportionToMemory() throws InterruptedException {
        pool.setNodes(nodes(3000, 1000, 2000));
        AttemptPlan plan = plan(new Demand(100, 100, new GridShape(3, 4), false, 1));

        assertThat(plan.hosts()).map(host -> host.cells().size()).containsExactly(6, 2, 4);
    }

    @Test
    void refusesAJobWithWhatItNeeds() {
        pool.setNodes(nodes(200, 200));
        assertThatThrownBy(() -> pool.admit(new Demand(2_000_000_000, 2, null, false, 1), reason -> {}))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageMatching(".*2000000000 rows needs about \\d+ GiB.*has 400 MiB for cells on 2 nodes.*");
    }

    @Test
    void refusesToImproveWhatNoSingleNodeHolds() throws InterruptedException {
        pool.setNodes(nodes(400, 400, 400));

        assertThatThrownBy(() -> pool.admit(SOLID.improving(), reason -> {}))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageMatching("refine and sloan need the whole graph on one node.*more than 400 MiB");
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(1, 1));
    }

    @Test
    void refusesFilesThatNoNodeCanRead() {
        pool.setNodes(nodes(200));
        assertThatThrownBy(() -> pool.admit(new Demand(1, 1, null, true, 1), reason -> {}))
                .hasMessageContaining("--data-root");
    }

    @Test
    void makesAJobWaitForANode() {
        CompletableFuture<Reservation> granted = new CompletableFuture<>();
        assertThat(waitingReason(SOLID, granted)).isEqualTo(NodePool.NO_NODE);

        pool.setNodes(nodes(1000));
        granted.join();
        assertThat(pool.status().get(0).cells()).isOne();
    }

    @Test
    void letsNoSmallJobOvertakeOneThatWaitsForMemory() throws InterruptedException {
        pool.setNodes(nodes(500));
        Reservation first = pool.reserve(SOLID, reason -> {});
        CompletableFuture<Reservation> large = new CompletableFuture<>();
        CompletableFuture<Reservation> small = new CompletableFuture<>();

        assertThat(waitingReason(SOLID, large)).contains("other jobs");
        assertThat(waitingReason(new Demand(1, 1, null, false, 1), small)).contains("other jobs");
        first.close();
        large.join().close();
        small.join().close();
        assertThat(pool.status().get(0).reservedBytes()).isZero();
    }

    @Test
    void postponesAJobUntilThereAreEnoughNodes() throws InterruptedException {
        List<String> events = new ArrayList<>();
        pool.setNodes(nodes(100));

        assertThatThrownBy(() -> pool.reserve(SOLID, events::add)).isInstanceOf(NeedsNodesException.class);
        pool.postpone("kept", SOLID, () -> events.add("kept"));
        pool.postpone("cancelled", SOLID, () -> events.add("cancelled"));
        pool.forget("cancelled");
        assertThat(plan(new Demand(1, 1, null, false, 1)).hosts()).hasSize(1);
        assertThat(events).singleElement().asString().startsWith("waiting for more nodes");

        pool.setNodes(nodes(100, 1000));
        assertThat(events).hasSize(2).endsWith("kept");
    }
}
