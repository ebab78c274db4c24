package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.Demand;
import io.gridrcm.coordinator.internal.nodes.Reservation;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.StoredList;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.system.OrderReport;
import io.gridrcm.testing.TestGraph;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The job queue on a real cluster, whose three actor systems share this JVM and speak over loopback. */
class QueueTest {
    @TempDir
    static Path folder;

    private static Coordinator coordinator;
    private static Jobs jobs;
    private static final List<Node> NODES = new ArrayList<>();

    @BeforeAll
    static void startCluster() throws IOException {
        coordinator = new Coordinator(
                Endpoint.anyLoopbackPort(),
                folder.resolve("data"),
                QueueLimits.DEFAULTS.withSettling(Duration.ofSeconds(1)),
                1);
        jobs = coordinator.jobs();
        NodeSettings settings = new NodeSettings(1, new DataRoot(Files.createDirectory(folder.resolve("root"))), 0);
        for (int k = 0; k < 2; k++) {
            Node node = new Node(Endpoint.anyLoopbackPort(), coordinator.clusterEndpoint(), settings);
            NODES.add(node);
            new Thread(new FutureTask<>(() -> {
                        node.run();
                        return node;
                    }))
                    .start();
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> coordinator.nodes().status().size() == 2);
    }

    @AfterAll
    static void stopCluster() throws IOException {
        NODES.forEach(Node::close);
        coordinator.close();
    }

    private static String matrixMarket(TestGraph graph) {
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate pattern general\n");
        text.append(graph.rows() + " " + graph.rows() + " " + graph.from().length + "\n");
        for (int k = 0; k < graph.from().length; k++) {
            text.append((graph.from()[k] + 1) + " " + (graph.to()[k] + 1) + "\n");
        }
        return text.toString();
    }

    private static Job upload(String text, String grid) throws IOException {
        try (Draft draft = jobs.draft()) {
            Files.writeString(draft.addPart(Operand.MATRIX, "a.mtx"), text);
            return ended(jobs.submit(Orderings.of(grid), draft));
        }
    }

    private static Job underRoot(String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder.resolve("root"), "", ".mtx"), text);
        return ended(jobs.submit(Orderings.of("2x2", file.getFileName().toString())));
    }

    private static Job ended(Job job) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> jobs.find(job.id()).orElseThrow(),
                        now -> now.state().hasEnded());
    }

    private static void assertOrdered(Job job, TestGraph graph) throws IOException {
        assertThat(job.error()).isNull();
        IntStream.Builder oldOfNew = IntStream.builder();
        try (StoredList list = jobs.results(job.id()).orElseThrow().readPermutation(false)) {
            for (int[] stretch = list.next(); stretch.length > 0; stretch = list.next()) {
                IntStream.of(stretch).forEach(oldOfNew);
            }
        }
        assertThat(oldOfNew.build().toArray())
                .isEqualTo(Rcm.order(graph.toGraph()).permutation().oldOfNew());
    }

    @Test
    void ordersFrontiersLargerThanAFrame() throws IOException {
        int leaves = 200_000;
        TestGraph star = new TestGraph(
                leaves + 1, new int[leaves], IntStream.rangeClosed(1, leaves).toArray());
        Job job = upload(matrixMarket(star), "1x2");

        assertOrdered(job, star);
        assertThat(job.attempts()).isOne();
        assertThat(OrderReport.of(job.report()).grid().cells())
                .map(cell -> cell.node())
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void hasTheNodesReadRangesOfAFile(int seed) throws IOException {
        TestGraph graph = TestGraph.random(seed);
        assertOrdered(underRoot(matrixMarket(graph)), graph);
    }

    @Test
    void takesOneCellWhenNoGridIsNamed() throws IOException {
        TestGraph graph = TestGraph.random(4);
        Job job = upload(matrixMarket(graph), null);

        assertOrdered(job, graph);
        assertThat(OrderReport.of(job.report()).grid().grid()).isEqualTo("1x1");
    }

    @Test
    void enlargesTheMemoryOfAMatrixThatCrowdsOneCell() throws IOException {
        TestGraph oneEdgeManyTimes = new TestGraph(
                2,
                new int[3_000_000],
                IntStream.generate(() -> 1).limit(3_000_000).toArray());
        Job job = upload(matrixMarket(oneEdgeManyTimes), "2x2");

        assertOrdered(job, oneEdgeManyTimes);
        assertThat(job.attempts()).isGreaterThan(1);
    }

    @Test
    void failsABadMatrixWithItsLine() throws IOException {
        String text = "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 9\n";
        for (Job job : List.of(upload(text, "2x2"), underRoot(text))) {
            assertThat(job.errorKind()).isEqualTo("bad-input");
            assertThat(job.error()).contains("line 4", "9");
        }
    }

    @Test
    void addsUpTheCountsOfAllNodes() throws IOException {
        assertThat(underRoot("%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 3\n")
                        .errorKind())
                .isEqualTo("bad-input");
    }

    @Test
    void followsNoLinkOutOfTheDataRoot() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.mtx"), matrixMarket(TestGraph.random(1)));
        Files.createSymbolicLink(folder.resolve("root/link.mtx"), outside);
        for (String path : List.of("link.mtx", "../outside.mtx", outside.toString())) {
            assertThat(ended(jobs.submit(Orderings.of(null, path))).error()).contains("data root");
        }
    }

    @Test
    void refusesATinyFileOfTwoBillionRows() throws IOException {
        Job job = upload("%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 2\n", null);

        assertThat(job.errorKind()).isEqualTo("too-large");
        assertThat(job.error()).contains("needs about");
    }

    @Test
    void keepsOnlyTheRecordAndTheResultUntilDeleted() throws IOException {
        Job job = upload(matrixMarket(TestGraph.random(5)), "2x1");
        Path files = folder.resolve("data/jobs").resolve(job.id());

        assertThat(files.toFile().list())
                .containsExactlyInAnyOrder("job.json", "old-of-new.bin", "new-of-old.bin", "spy.bin.gz");
        assertThat(jobs.delete(job.id())).isEqualTo(Jobs.Deletion.REMOVED);
        assertThat(files).doesNotExist();
        assertThat(jobs.find(job.id())).isEmpty();
    }

    @Test
    void keepsASmallJobInLessThanTwentyKilobytes() throws IOException {
        List<Integer> vertices = new ArrayList<>(IntStream.range(0, 600).boxed().toList());
        Collections.shuffle(vertices, new Random(1));
        int[] from = IntStream.range(0, 1200).map(k -> vertices.get(k / 2)).toArray();
        int[] to = IntStream.range(0, 1200)
                .map(k -> vertices.get((k / 2 + (k % 2 == 0 ? 1 : 20)) % 600))
                .toArray();
        TestGraph mesh = new TestGraph(600, from, to);
        JobFolder results = jobs.results(upload(matrixMarket(mesh), null).id()).orElseThrow();

        long bytes = Stream.of(folder.resolve("data/jobs")
                        .resolve(results.id())
                        .toFile()
                        .listFiles())
                .mapToLong(File::length)
                .sum();
        System.out.println("a job of 600 rows keeps " + bytes + " bytes");
        assertThat(bytes).isLessThan(20_000);
        assertThat(results.readDensity(600, false).counts())
                .isEqualTo(Density.of(mesh.toGraph(), vertex -> vertex).counts());
    }

    @Test
    void runsASmallJobWhileMoreLargeOnesWaitThanThereAreThreads() throws IOException {
        long allBut16MiB = coordinator.nodes().status().get(0).memoryBytes() - (16 << 20);
        Demand earliest = Demand.of(Footprint.ofOrdering(1, 1, Options.defaults()), new GridShape(1, 2), false)
                .withIdBytes(allBut16MiB);
        Reservation held = coordinator.nodes().reserve(0, earliest, true);
        List<String> large = new ArrayList<>();
        try (held) {
            while (large.size() < 20) {
                try (Draft draft = jobs.draft()) {
                    Files.writeString(
                            draft.addPart(Operand.MATRIX, "a.mtx"),
                            matrixMarket(new TestGraph(1_000_000, new int[] {0}, new int[] {1})));
                    large.add(jobs.submit(Orderings.of(null), draft).id());
                }
            }
            TestGraph small = TestGraph.random(6);
            assertOrdered(upload(matrixMarket(small), null), small);
            assertThat(large).allMatch(id -> jobs.find(id).orElseThrow().state() == JobState.QUEUED);
            large.subList(1, large.size()).forEach(jobs::cancel);
        }
        assertThat(ended(jobs.find(large.get(0)).orElseThrow()).state()).isEqualTo(JobState.DONE);
    }
}
