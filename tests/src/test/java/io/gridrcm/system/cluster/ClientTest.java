package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.testing.TestGraph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code order --server} to a local run, on a cluster of separate processes. */
@ExtendWith(SharedCluster.class)
class ClientTest {
    private static final TestGraph GRAPH = Matrices.wideLevel(3000);

    private final ProcessCluster cluster;

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    ClientTest(ProcessCluster cluster) {
        this.cluster = cluster;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--grid 2x2 --repeat 3", "--grid 1x3 --inverse --base 1 --start 7 --method cm"})
    void ordersStandardInputAsALocalRunDoes(String options) {
        List<String> arguments = List.of(("- -o - " + options).split(" "));
        Run remote = onCluster(Matrices.text(GRAPH), arguments);
        Run local = order(Matrices.text(GRAPH), arguments);

        assertThat(remote.status()).as(remote.err()).isZero();
        assertThat(remote.out()).isEqualTo(local.out());
        assertThat(remote.err().lines())
                .containsAll(local.err()
                        .lines()
                        .filter(line -> !line.matches("(engine|seconds|cell time).*"))
                        .toList());
    }

    @Test
    void everyEngineDrawsTheSameSpyPlot() {
        String matrix = Matrices.text(GRAPH);
        order(matrix, List.of("-", "--spy", folder + "/local.png"));
        order(matrix, List.of("-", "--spy", folder + "/grid.png", "--grid", "2x3"));
        onCluster(matrix, List.of("-", "--spy", folder + "/cluster.png", "--grid", "3x2"));

        assertThat(folder.resolve("local.png"))
                .isNotEmptyFile()
                .hasSameBinaryContentAs(folder.resolve("grid.png"))
                .hasSameBinaryContentAs(folder.resolve("cluster.png"));
    }

    @Test
    void uploadsPartsWhateverTheirNames() throws IOException {
        Path quoted = Files.writeString(folder.resolve("a \"part\"; b\\.mtx"), Matrices.part(GRAPH, 0, 3));
        Path plain = Files.writeString(folder.resolve("part.mtx"), Matrices.part(GRAPH, 1, 3));

        assertOrdered(
                onCluster(Matrices.part(GRAPH, 2, 3), List.of(quoted.toString(), plain.toString(), "-", "-o", "-")));
        Api api = cluster.api();
        assertThat(api.job(api.awaitJobOn("b\\.mtx")).inputs())
                .containsExactly(quoted.toString(), plain.toString(), "standard input");
    }

    @Test
    void namesFilesUnderTheDataRootAndLeavesTheJobThere() throws IOException {
        Files.writeString(cluster.dataRoot().resolve("a+b &c.mtx"), Matrices.text(GRAPH));

        assertOrdered(onCluster("", List.of("a+b &c.mtx", "--data-root-paths", "-o", "-")));
        assertThat(cluster.api().oldOfNew(cluster.api().awaitJobOn("a+b &c.mtx")))
                .isEqualTo(Matrices.localOldOfNew(GRAPH));
    }

    @Test
    void refusesABadMatrixAsALocalRunDoes() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.mtx"), Matrices.text(GRAPH).replace("\n9 1\n", "\n9 0\n"));
        List<String> arguments =
                List.of(bad.toString(), "-o", folder.resolve("p.txt").toString());

        Run remote = onCluster("", arguments);
        assertThat(remote.status()).isEqualTo(2);
        String job = " (job " + cluster.api().awaitJobOn(bad.toString()) + ")\n";
        assertThat(remote).isEqualTo(new Run(2, "", order("", arguments).err().strip() + job));
        assertThat(folder).isDirectoryNotContaining("glob:**p.txt*");
    }

    @Test
    void hearsARefusalThatComesBeforeALargeUploadEnds() {
        Run run = onCluster(" ".repeat(1 << 25), List.of("-", "--repeat", "1000000"));

        assertThat(run.err()).hasLineCount(1).contains("repeat: 1000000");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void ctrlCCancelsTheJob() throws IOException {
        Path endless = Files.writeString(folder.resolve("endless.mtx"), Matrices.text(Matrices.path(50_000)));
        Jvm client = cluster.startClient(
                "interrupted-client",
                endless.toString(),
                "--grid",
                "2x2",
                "--repeat",
                "1000",
                "-o",
                folder.resolve("p.txt").toString());
        String id = cluster.api().awaitJobOn("endless.mtx");
        cluster.api().await(id, job -> job.state() == JobState.RUNNING);

        assertThat(client.interrupt()).isGreaterThan(128);
        assertThat(cluster.api().awaitEnd(id).state()).isEqualTo(JobState.CANCELLED);
        assertThat(client.log()).endsWith("gridrcm: cancelled job " + id + "\n");
        assertThat(folder).isDirectoryNotContaining("glob:**p.txt*");
    }

    private static void assertOrdered(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines().mapToInt(Integer::parseInt).toArray()).isEqualTo(Matrices.localOldOfNew(GRAPH));
    }

    private Run onCluster(String input, List<String> arguments) {
        return order(
                input,
                Stream.concat(
                                arguments.stream(),
                                Stream.of("--server", cluster.api().url()))
                        .toList());
    }

    private static Run order(String input, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.concat(Stream.of("order"), arguments.stream()).toArray(String[]::new);
        int status = Main.run(words, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
