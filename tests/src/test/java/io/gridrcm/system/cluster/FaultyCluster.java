package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A coordinator and two nodes for tests to harm. All tests share them, and each finds them whole and without jobs. They
 * notice a loss in half the usual time.
 */
final class FaultyCluster implements AutoCloseable {
    private static final String BEAT = "-Dgridrcm.liveness.beat=" + System.getProperty("gridrcm.faults.beat", "500ms");

    private final ProcessCluster processes = new ProcessCluster();
    private final Path temporary = Files.createDirectory(processes.data().resolveSibling("tmp"));
    // Without the last, a full collection leaves some garbage in place, which a census would count.
    private final String[] javaOptions = {BEAT, "-Djava.io.tmpdir=" + temporary, "-XX:MarkSweepDeadRatio=0"};

    final Api api = processes.api();
    final Jvm survivor = processes.startNode("survivor", javaOptions);
    final Jvm victim = processes.startNode("victim", javaOptions);
    final Jvm coordinator = processes.startCoordinator(javaOptions);

    private FaultyCluster() throws IOException {}

    ProcessCluster processes() {
        return processes;
    }

    List<Jvm> all() {
        return List.of(coordinator, survivor, victim);
    }

    void restartCoordinator() throws IOException {
        coordinator.restart();
        api.awaitHealth();
    }

    Path folderOf(String id) {
        return processes.data().resolve("jobs").resolve(id);
    }

    /** The files of uploads that have not become jobs, and whatever the processes keep in their temporary folder. */
    List<Path> temporaryFiles() throws IOException {
        return Stream.concat(list(processes.data().resolve("tmp")).stream(), list(temporary).stream())
                .toList();
    }

    List<String> filesOf(String id) throws IOException {
        return list(folderOf(id)).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    /** Waits until the job runs with cells on both nodes. */
    Job awaitRunningOnBoth(String id) throws IOException {
        Job job = api.await(id, now -> now.state() != JobState.QUEUED);
        assertThat(job.state()).as(job.toString()).isEqualTo(JobState.RUNNING);
        Jvm.until(
                "both nodes have cells",
                () -> api.nodes().stream().filter(node -> node.cells() > 0).count() == 2);
        return job;
    }

    /** Waits until no process holds an actor, a reservation or a temporary file for any job. */
    void awaitNoLeftovers() throws IOException {
        Jvm.until(
                "no memory is reserved",
                () -> api.nodes().stream().allMatch(node -> node.cells() == 0 && node.reservedBytes() == 0));
        for (Jvm process : all()) {
            Jvm.until("no object of a job is left", () -> Census.of(process).objectsOfJobs() == 0);
        }
        assertThat(temporaryFiles()).isEmpty();
    }

    @Override
    public void close() throws IOException {
        processes.close();
    }

    private void heal() throws IOException {
        for (Jvm process : all()) {
            if (!process.isAlive()) {
                process.restart();
            }
        }
        api.awaitHealth();
        for (String id : api.ids()) {
            if (api.delete(id)) {
                api.delete(id);
            }
        }
        awaitBothNodes();
    }

    /** A node that has just died is still listed, so only a job that ran on two proves that both are there. */
    void awaitBothNodes() {
        Jvm.until("a job runs on two nodes", () -> {
            api.awaitNodes(2);
            String id = api.submit("grid=1x2", Matrices.text(Matrices.path(3)));
            long nodes = Objects.requireNonNull(api.report(id).grid()).cells().stream()
                    .map(cell -> cell.node())
                    .distinct()
                    .count();
            api.delete(id);
            return nodes == 2;
        });
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Hands the cluster to a test's constructor, and shows the logs if the test fails. */
    static final class Shared implements ParameterResolver, BeforeEachCallback, AfterTestExecutionCallback {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
            return parameter.getParameter().getType() == FaultyCluster.class;
        }

        @Override
        public FaultyCluster resolveParameter(ParameterContext parameter, ExtensionContext test) {
            return cluster(test);
        }

        @Override
        public void beforeEach(ExtensionContext test) throws IOException {
            cluster(test).heal();
        }

        @Override
        public void afterTestExecution(ExtensionContext test) {
            cluster(test).processes.afterTestExecution(test);
        }

        private static FaultyCluster cluster(ExtensionContext test) {
            return test.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(FaultyCluster.class, key -> form(), FaultyCluster.class);
        }

        private static FaultyCluster form() {
            try {
                return new FaultyCluster();
            } catch (IOException e) {
                throw new AssertionError("the cluster did not form", e);
            }
        }
    }
}
