package io.gridrcm.system.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.output.OutputFrame;
import org.testcontainers.containers.startupcheck.OneShotStartupCheckStrategy;

/** The image as a command that runs once. */
@Tag("containers")
class ImageIT {
    @Test
    void ordersTheExampleThatItShips() {
        assertThat(outputOf(Image.container("order", "/opt/gridrcm/examples/mesh.mtx", "-o", "-")))
                .isEqualTo(LocalCommand.permutation(Path.of("../examples/mesh.mtx"), "auto"));
    }

    @Test
    void theHeapIsThreeQuartersOfTheMemoryLimit() {
        assertThat(outputOf(Image.container("--version").withEnv("JAVA_OPTS", "-XX:+PrintCommandLineFlags")))
                .contains("-XX:MaxHeapSize=" + Image.MEMORY_LIMIT / 4 * 3 + " ");
    }

    private static String outputOf(GenericContainer<?> container) {
        try (container) {
            container
                    .withStartupCheckStrategy(new OneShotStartupCheckStrategy().withTimeout(ContainerCluster.TIMEOUT))
                    .start();
            return container.getLogs(OutputFrame.OutputType.STDOUT);
        }
    }
}
