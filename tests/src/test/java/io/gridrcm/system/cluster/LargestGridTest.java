package io.gridrcm.system.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * An all-to-all of 1,024 cells is a million messages, which must neither fill a queue nor starve a heartbeat. That
 * takes 100 s on two cores, so the grid is smaller unless {@code -Dgridrcm.side=32} is given.
 */
class LargestGridTest {
    private static final int SIDE = Integer.getInteger("gridrcm.side", 12);

    @RegisterExtension
    final ProcessCluster cluster = new ProcessCluster();

    @Test
    void twoNodesCarryManyCellsInOneAttempt() throws IOException {
        cluster.startCoordinator(List.of("--max-cells", "1024"));
        cluster.startNode("first", "-Xmx1g");
        cluster.startNode("second", "-Xmx1g");
        Api api = cluster.api();
        api.awaitNodes(2);
        TestGraph graph = TestGraph.parse(8, "0-2 2-3 3-1 4-6 6-5");

        String id = api.submit("grid=" + SIDE + "x" + SIDE, Matrices.text(graph));

        assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(graph));
        assertThat(requireNonNull(api.report(id).grid()).cells().stream()
                        .map(cell -> cell.node())
                        .distinct())
                .hasSize(2);
        assertThat(api.job(id).attempts()).isOne();
        assertThat(cluster.logs()).doesNotContain("Dropped", "silent");
    }
}
