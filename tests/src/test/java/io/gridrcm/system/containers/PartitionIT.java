package io.gridrcm.system.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.GenericContainer;

@Tag("containers")
class PartitionIT {
    @Test
    void aJobOutlivesANodeThatIsCutOffAndTheNodeWorksAgainOnceItIsBack(@TempDir Path folder) throws Exception {
        // Thousands of supersteps, so that the job is still running when the cut comes.
        Path strip = LocalCommand.generate(folder.resolve("strip.mtx"), "stencil5", "3000x2");
        Path mesh = LocalCommand.generate(folder.resolve("mesh.mtx"), "stencil5", "30x20");
        try (ContainerCluster cluster = new ContainerCluster()) {
            cluster.start(2);
            Api api = cluster.api();
            GenericContainer<?> node = cluster.nodes().get(0);
            String interrupted = api.submit(strip, "grid=1x2");
            await().atMost(ContainerCluster.TIMEOUT)
                    .until(() ->
                            api.job(interrupted).at("/progress/phase").asText().matches("searching|ordering"));

            cluster.cutOff(node);

            assertThat(api.awaitDone(interrupted).required("attempts").asInt()).isGreaterThan(1);
            assertThat(api.permutation(interrupted)).isEqualTo(LocalCommand.permutation(strip, "auto"));
            cluster.awaitNodes(1);

            cluster.letBack(node);

            cluster.awaitNodes(2);
            String spread = api.submit(mesh, "grid=2x2");
            // A connection from before the cut may swallow a message, and so cost an attempt. Both nodes must work.
            assertThat(Set.copyOf(api.awaitDone(spread).at("/report/cells").findValuesAsText("node")))
                    .hasSize(2);
            assertThat(api.permutation(spread)).isEqualTo(LocalCommand.permutation(mesh, "auto"));
        }
    }
}
