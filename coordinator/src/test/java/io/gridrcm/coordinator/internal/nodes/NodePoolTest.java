package io.gridrcm.coordinator.internal.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.sparse.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodePoolTest {
    private static final long MIB = 1 << 20;
    private static final Demand SOLID = ordering(648_000, 50_000_000, null, false);
    private static final Demand SOLID_FILE = ordering(648_000, 50_000_000, null, true);

    private final List<Long> resumed = new ArrayList<>();
    private NodePool pool = new NodePool(Duration.ZERO);
    private long now;

    private static List<LiveNode> nodes(long... mebibytes) {
        return IntStream.range(0, mebibytes.length)
                .mapToObj(k -> new LiveNode("node" + k, mebibytes[k] * MIB, mebibytes[k] * MIB, 1, false, null))
                .toList();
    }

    private static Demand ordering(int rows, long entries, GridShape shape, boolean readsDataRoot) {
        return Demand.of(Footprint.ofOrdering(rows, entries, Options.defaults()), shape, readsDataRoot);
    }

    private static Demand solidBy(Method method) {
        Footprint footprint =
                Footprint.ofOrdering(648_000, 50_000_000, Options.defaults().withMethod(method));
        Optional<String> whole =
                Kinds.named("order").needsOneCell(new Arguments(Map.of("method", List.of(method.toString()))));
        return Demand.of(whole.map(footprint::onOneCell).orElse(footprint), null, false);
    }

    private Reservation reserve(long turn, Demand demand) {
        return pool.reserve(turn, demand, false);
    }

    private AttemptPlan plan(Demand demand) {
        return reserve(99, demand).plan(new AttemptId("job", 1), GridTuning.DEFAULT);
    }

    /** A job of one cell that takes about that much. */
    private static Demand of(int mebibytes) {
        return ordering(1, 1, new GridShape(1, 1), false).withIdBytes((mebibytes - 1) * MIB);
    }

    /** Returns why the job must wait. */
    private String postpone(long turn, Demand demand) {
        MustWaitException wait = catchThrowableOfType(MustWaitException.class, () -> reserve(turn, demand));
        pool.postpone(turn, () -> resumed.add(turn));
        return wait.getMessage();
    }

    @Test
    void givesAnUploadThatFitsOneNodeOneCell() {
        pool.setNodes(nodes(1000, 1000));
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(1, 1));
    }

    @Test
    void spreadsALargeFileOverTheNodesThatReadIt() {
        pool.setNodes(readers(2));

        assertThat(plan(SOLID_FILE).hosts()).map(host -> host.cells().size()).containsExactly(1, 1);
        assertThat(plan(ordering(1000, 5000, null, true)).hosts()).hasSize(1);
    }

    @Test
    void keepsSmallAndDeepFilesOnOneCell() {
        pool.setNodes(readers(16));

        assertThat(plan(ordering(30_000, 2_000_000, null, true)).hosts()).hasSize(1);
        assertThat(plan(ordering(1_000_000, 6_000_000, null, true)).hosts()).hasSize(1);
        assertThat(plan(ordering(0, 0, null, true)).hosts()).hasSize(1);
    }

    @Test
    void spreadsOnlyOverIdleNodes() {
        pool.setNodes(readers(2));
        reserve(1, of(10));

        assertThat(plan(SOLID_FILE).hosts()).hasSize(1);
    }

    @Test
    void spreadsNoJobWhileAnotherWaits() {
        postpone(1, SOLID_FILE);
        postpone(2, of(900));
        pool.setNodes(readers(2));

        assertThat(resumed).containsExactly(1L, 2L);
    }

    private static List<LiveNode> readers(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new LiveNode("node" + k, 1000 * MIB, 1000 * MIB, 1, true, null))
                .toList();
    }

    @Test
    void growsTheGridUntilItHoldsTheJob() {
        pool.setNodes(nodes(100, 100, 100, 100, 100));
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(2, 2));
    }

    @Test
    void reservesRoomForTheMirrorImagesOfAGeneralFile() {
        Shape shape = new Shape(648_000, 648_000, Field.REAL);
        Footprint general = Footprint.ofOrdering(new Header(shape, 25_000_000, Symmetry.GENERAL), Options.defaults());
        Footprint triangle =
                Footprint.ofOrdering(new Header(shape, 50_000_000, Symmetry.SYMMETRIC), Options.defaults());

        assertThat(general.bytesPerCell(2, 2))
                .isEqualTo(triangle.bytesPerCell(2, 2))
                .isEqualTo(SOLID.footprint().bytesPerCell(2, 2));
    }

    @Test
    void dealsCellsInProportionToMemory() {
        pool.setNodes(nodes(3000, 1000, 2000));
        AttemptPlan plan = plan(ordering(100, 100, new GridShape(3, 4), false));

        assertThat(plan.hosts()).map(host -> host.cells().size()).containsExactly(6, 2, 4);
    }

    @Test
    void refusesAJobWithWhatItNeeds() {
        pool.setNodes(nodes(200, 200));
        assertThatThrownBy(() -> reserve(1, ordering(2_000_000_000, 2, null, false)))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageMatching(".*2000000000 rows needs about \\d+ GiB.*has 400 MiB for cells on 2 nodes.*");
    }

    @Test
    void refusesToImproveWhatNoSingleNodeHolds() {
        pool.setNodes(nodes(400, 400, 400));

        assertThatThrownBy(() -> reserve(1, solidBy(Method.SLOAN)))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageMatching("--method sloan needs the whole graph on one node.*more than 400 MiB");
        assertThat(plan(SOLID).layout().shape()).isEqualTo(new GridShape(1, 1));
    }

    @Test
    void spreadsADissectionThatNoSingleNodeHolds() {
        pool.setNodes(nodes(700, 700, 700, 700));

        assertThatThrownBy(() -> reserve(1, solidBy(Method.AMD)))
                .isInstanceOf(DoesNotFitException.class)
                .hasMessageStartingWith("--method amd needs the whole graph on one node");
        assertThat(plan(solidBy(Method.ND)).layout().shape().cells()).isGreaterThan(1);
    }

    @Test
    void refusesFilesThatNoNodeCanRead() {
        pool.setNodes(nodes(200));
        assertThatThrownBy(() -> reserve(1, ordering(1, 1, null, true))).hasMessageContaining("--data-root");
    }

    @Test
    void makesAJobWaitForANode() {
        assertThat(postpone(1, SOLID)).isEqualTo(NodePool.NO_NODE);
        pool.setNodes(nodes(1000));
        assertThat(resumed).containsExactly(1L);
        reserve(1, SOLID);
        assertThat(pool.status().get(0).cells()).isOne();
    }

    @Test
    void judgesAJobOnlyWhenTheNodesHaveStoodStill() {
        pool = new NodePool(QueueLimits.DEFAULTS.settling(), () -> now);
        pool.setNodes(nodes(100));
        postpone(1, of(150));
        passSeconds(59);
        pool.setNodes(nodes(100, 100));
        passSeconds(59);
        assertThat(resumed).isEmpty();

        passSeconds(1);
        assertThat(resumed).containsExactly(1L);
        assertThatThrownBy(() -> reserve(1, of(150))).isInstanceOf(DoesNotFitException.class);
    }

    @Test
    void neverRefusesWhatTheClusterOnceHeld() {
        pool.setNodes(nodes(300));
        pool.setNodes(nodes(100, 100));
        pool.setNodes(nodes(100, 100, 100, 100, 100));
        pool.setNodes(nodes(100));

        assertThat(pool.peaks()).hasSize(2);
        assertThat(postpone(1, of(250))).startsWith("waiting for more nodes");
        assertThat(postpone(2, SOLID)).startsWith("waiting for more nodes");
        assertThatThrownBy(() -> reserve(3, of(350))).isInstanceOf(DoesNotFitException.class);
    }

    @Test
    void letsSmallJobsRunWhileALargeOneWaitsForAnEarlierOne() {
        pool.setNodes(nodes(100));
        reserve(1, of(50));
        assertThat(postpone(2, of(99))).isEqualTo(NodePool.HELD_BY_OTHERS);

        reserve(3, of(20));
        reserve(4, of(20));
        assertThat(pool.status().get(0).cells()).isEqualTo(3);
    }

    @Test
    void letsNoStreamOfSmallJobsStarveALargeOne() {
        pool.setNodes(nodes(100));
        Reservation earlier = reserve(1, of(50));
        postpone(2, of(90));
        Reservation overtaker = reserve(3, of(20));
        earlier.close();

        reserve(4, of(8)); // which the large one will not need
        postpone(5, of(8));
        assertThat(resumed).isEmpty();
        overtaker.close();
        assertThat(resumed).containsExactly(2L);
        postpone(6, of(8));
        reserve(2, of(90)).close();
        assertThat(resumed).containsExactly(2L, 5L, 6L);
    }

    @Test
    void keepsThePlaceOfAJobThatLooksAtItsFilesAgain() {
        pool.setNodes(nodes(100));
        Reservation earlier = reserve(1, of(50));
        postpone(2, of(90));
        earlier.close();

        reserve(2, ordering(0, 0, new GridShape(1, 1), false)).close();
        assertThat(postpone(3, of(20))).isEqualTo(NodePool.HELD_BY_OTHERS);
    }

    @Test
    void letsAJobThatNeedsMoreNodesHoldUpNobody() {
        pool.setNodes(nodes(100, 1000));
        pool.setNodes(nodes(100));
        postpone(1, SOLID);
        postpone(2, SOLID);
        pool.forget(2);
        assertThat(plan(of(90)).hosts()).hasSize(1);

        pool.setNodes(nodes(100, 1000));
        assertThat(resumed).containsExactly(1L);
    }

    private void passSeconds(int seconds) {
        now += Duration.ofSeconds(seconds).toNanos();
        pool.tick();
    }

    @Test
    void spreadsAPartitionOverNodesOfWhichEachHoldsTheCoarseGraph() {
        pool.setNodes(nodes(280, 280, 280, 280)); // what a heap of 384 MiB leaves for cells
        Header cube = new Header(new Shape(1_000_000, 1_000_000, Field.REAL), 27_000_000, Symmetry.SYMMETRIC);
        Footprint footprint = Kinds.named("partition")
                .plan(Map.of(Operand.MATRIX, cube), new Arguments(Map.of("parts", List.of("64"))));

        assertThat(plan(Demand.of(footprint, null, false)).layout().shape().cells())
                .isBetween(3, 4);
    }

    @Test
    void offersTheMostOfADemandThatIsMoreThanHalfOfIt() {
        pool.setNodes(nodes(100));
        Demand sixtyMebibytes = Demand.of(new Footprint((long) (60 * MIB / 1.15), 1, 0), new GridShape(1, 1), false);

        assertThat(pool.mostOf(sixtyMebibytes)).isEqualTo(sixtyMebibytes);
        assertThat(plan(pool.mostOf(sixtyMebibytes.doubled(1))).limits().bytes())
                .isBetween(98 * MIB, 100 * MIB);
        assertThat(pool.mostOf(sixtyMebibytes.doubled(2)).margin()).isBetween(2.01, 2.1);
    }
}
