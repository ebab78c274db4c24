package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders matrices through the API of a cluster of separate processes. */
@ExtendWith(SharedCluster.class)
class ClusterTest {
    private static final int FRAME_BYTES = 256 * 1024;

    /** Even a sixth of this level overfills a frame. */
    private static final TestGraph WIDE = Matrices.wideLevel(7 * FRAME_BYTES / Integer.BYTES);

    private static final TestGraph SMALL = Matrices.wideLevel(5000);

    private final ProcessCluster cluster;
    private final Api api;

    ClusterTest(ProcessCluster cluster) {
        this.cluster = cluster;
        api = cluster.api();
    }

    static List<WorkedCase> workedCases() {
        return WorkedCase.all();
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void ordersTheWorkedCases(WorkedCase worked) throws IOException {
        String id = api.submit("grid=2x2&start=" + worked.start(), Matrices.text(worked.graph()));

        assertThat(api.oldOfNew(id)).isEqualTo(worked.oldOfNew());
        assertThat(api.report(id).after().envelope()).isEqualTo(worked.after());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2x2", "1x3", "3x2"})
    void ordersAFrontierLargerThanAFrameOnAllNodes(String shape) throws IOException {
        String id = api.submit("grid=" + shape, Matrices.text(WIDE));

        assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(WIDE));
        GridFigures figures = Objects.requireNonNull(api.report(id).grid());
        assertThat(figures.grid()).isEqualTo(shape);
        assertThat(figures.cells().stream().map(cell -> cell.node()).distinct()).hasSameSizeAs(SharedCluster.NODES);
        assertThat(api.job(id).attempts()).isOne();
    }

    @ParameterizedTest(name = "in {0} files")
    @ValueSource(ints = {1, 4})
    void nodesReadAMatrixUnderTheirDataRoot(int parts) throws IOException {
        StringBuilder query = new StringBuilder("grid=3x2");
        for (int part = 0; part < parts; part++) {
            String name = part + "-of-" + parts + ".mtx";
            Files.writeString(cluster.dataRoot().resolve(name), Matrices.part(SMALL, part, parts));
            query.append("&path=").append(name);
        }
        assertThat(api.oldOfNew(api.submit(query.toString(), ""))).isEqualTo(Matrices.localOldOfNew(SMALL));
    }

    @Test
    void aBadMatrixHarmsNoOtherJob() throws IOException {
        String good = Matrices.text(SMALL);
        String before = api.submit("grid=2x2&repeat=5", good);
        String bad = api.submit("grid=2x2&name=bad.mtx", good.replace("\n4000 1\n", "\n4000 x\n"));
        String after = api.submit("grid=1x3", good);

        Job failed = api.awaitEnd(bad);
        assertThat(failed.errorKind()).isEqualTo("bad-input");
        assertThat(failed.error()).startsWith("bad.mtx, line 4001: ");
        for (String id : List.of(before, after)) {
            assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(SMALL));
            assertThat(api.job(id).attempts()).isOne();
        }
    }

    @Test
    void jobsWaitForANodeThatJoinsLater() throws IOException {
        SharedCluster.NODES.parallelStream()
                .forEach(node -> cluster.process(node).terminate());
        String id;
        Jvm client;
        try {
            api.awaitNodes(0);
            id = api.submit("grid=2x2", Matrices.text(SMALL));
            api.await(
                    id,
                    job -> job.progress() != null
                            && NodePool.NO_NODE.equals(job.progress().message()));
            Path file = Files.writeString(cluster.dataRoot().resolve("waits.mtx"), Matrices.text(SMALL));
            client = cluster.startClient("waiting-client", file.toString());
            client.awaitLog(NodePool.NO_NODE);
        } finally {
            for (String node : SharedCluster.NODES) {
                cluster.process(node).restart();
            }
            api.awaitNodes(SharedCluster.NODES.size());
        }
        assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(SMALL));
        assertThat(client.awaitExit()).isZero();
        assertThat(client.log()).containsOnlyOnce(NodePool.NO_NODE);
    }
}
