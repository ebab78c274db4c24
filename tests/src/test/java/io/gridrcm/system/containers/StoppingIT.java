package io.gridrcm.system.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;

/** What an orchestrator sees when a container stops or loses its network. */
@Tag("containers")
class StoppingIT {
    @Test
    void aCutOffNodeIsDroppedAnOrphanTurnsUnhealthyAndSigtermEndsBothRoles() throws Exception {
        try (ContainerCluster cluster = new ContainerCluster()) {
            cluster.start(2);
            cluster.cutOff(cluster.nodes().get(0));
            cluster.awaitNodes(1);

            GenericContainer<?> node = cluster.nodes().get(1);
            awaitHealthCheck(node, 0);
            assertThat(terminate(cluster.coordinator())).isZero();
            awaitHealthCheck(node, 1);
            assertThat(terminate(node)).isZero();
            assertThat(terminate(cluster.nodes().get(0))).isZero();
        }
    }

    private static void awaitHealthCheck(GenericContainer<?> container, int status) {
        await().atMost(ContainerCluster.TIMEOUT)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> container.execInContainer("health-check").getExitCode() == status);
    }

    /** Sends SIGTERM, with no SIGKILL to follow, and returns the exit status. */
    private static long terminate(GenericContainer<?> container) {
        container
                .getDockerClient()
                .killContainerCmd(container.getContainerId())
                .withSignal("TERM")
                .exec();
        await().atMost(ContainerCluster.TIMEOUT).until(() -> !container.isRunning());
        return container.getCurrentContainerInfo().getState().getExitCodeLong();
    }
}
