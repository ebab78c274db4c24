package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the commands that give a matrix to a local run, on a cluster of separate processes. */
@ExtendWith(SharedCluster.class)
class MatrixCommandsTest {
    private static final int ROWS = 300;
    private static final int BLOCKS = 3;

    private final ProcessCluster cluster;

    @TempDir
    Path folder;

    private Path blocks;

    private record Run(int status, String out, String err) {}

    MatrixCommandsTest(ProcessCluster cluster) {
        this.cluster = cluster;
    }

    @BeforeEach
    void writeRowBlocksAndLists() throws IOException {
        Random random = new Random(13);
        blocks = Files.createTempDirectory(cluster.dataRoot(), "blocks");
        for (int block = 0; block < BLOCKS; block++) {
            StringBuilder text = new StringBuilder(
                    "%%MatrixMarket matrix coordinate real general\n" + ROWS / BLOCKS + " " + ROWS + " " + ROWS + "\n");
            for (int entry = 0; entry < ROWS; entry++) { // eighths, so that sums are exact in any order
                text.append((1 + entry / BLOCKS) + " " + (1 + entry % BLOCKS + BLOCKS * random.nextInt(ROWS / BLOCKS))
                        + " " + (1 + random.nextInt(99)) / 8.0 + "\n");
            }
            Files.writeString(blocks.resolve("rank" + block + ".mtx"), text);
        }
        list("p.txt", IntStream.range(0, ROWS).map(k -> 7 * k % ROWS));
        list("v.txt", IntStream.range(0, ROWS / 2).map(k -> 1 + 7 * k % ROWS));
        list("g.txt", random.ints(ROWS, 0, 20));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "permute A --permutation @p.txt",
                "extract A --vertices @v.txt --base 1",
                "contract A --groups @g.txt",
                "multiply A A --semiring min.plus"
            })
    void givesWhatALocalRunDoesFromAnUploadAndFromTheDataRoot(String command) {
        String local = done(command + " -o -");

        assertThat(done(command + " -o - SERVER --grid 2x2")).isEqualTo(local);
        assertThat(done(command.replace("A", "ROOT") + " -o - SERVER --data-root-paths"))
                .isEqualTo(local);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A --grid 2x2", "ROOT --data-root-paths"})
    void orderStreamsThePermutationAndTheSlices(String input) {
        done("order A -o @local.txt --matrix-out @local{}.petsc --slices 2");
        done("order " + input + " SERVER -o @remote.txt --matrix-out @remote{}.petsc --slices 2");

        for (String suffix : List.of(".txt", "0.petsc", "1.petsc")) {
            assertThat(folder.resolve("remote" + suffix)).hasSameBinaryContentAs(folder.resolve("local" + suffix));
        }
    }

    @Test
    void orderKeepsVertexWeightsAndWritesAPattern() throws IOException {
        Files.writeString(folder.resolve("a.graph"), "3 2 10\n5 3\n6 3\n7 1 2\n");
        done("order @a.graph --matrix-out @local.graph");
        done("order @a.graph --matrix-out @remote.graph SERVER");
        done("order A --matrix-out @local.mtx --pattern");
        done("order A --matrix-out @remote.mtx --pattern SERVER");

        assertThat(folder.resolve("remote.graph")).hasSameTextualContentAs(folder.resolve("local.graph"));
        assertThat(folder.resolve("remote.mtx")).hasSameTextualContentAs(folder.resolve("local.mtx"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"order A --matrix-out", "multiply A A -o"})
    void theNodesWriteSlicesAndOverwriteNothingUnasked(String command) {
        String name = blocks.getFileName() + "-";
        String onNodes = command + " " + name + "{}.mtx --slices 3 --output-root-paths SERVER --grid 2x2";
        done(command + " @{}.mtx --slices 3");

        assertThat(done(onNodes + " --json")).contains("\"files\":[\"" + name + "0.mtx\",");
        Run again = run(onNodes);
        assertThat(again.status()).as(again.err()).isEqualTo(2);
        assertThat(again.err()).contains(name + "0.mtx");
        assertThat(done(onNodes + " --overwrite")).contains(name + "2.mtx under the output root");
        for (int slice = 0; slice < 3; slice++) {
            assertThat(cluster.outputRoot().resolve(name + slice + ".mtx"))
                    .hasSameTextualContentAs(folder.resolve(slice + ".mtx"));
        }
    }

    @Test
    void jobsListsShowsFetchesAndDeletesAnyKind() {
        String product = done("multiply A A --semiring plus.pair -o - SERVER");
        String id = newestJob("multiply");

        assertThat(done("jobs show " + id + " SERVER")).contains("multiply", "semiring plus.pair", "300 x 300");
        assertThat(done("jobs fetch " + id + " -o - SERVER")).isEqualTo(product);
        assertThat(run("jobs fetch " + id + " --spy @a.png SERVER").err())
                .contains("not for a job of the kind multiply");
        assertThat(run("jobs cancel " + id + " SERVER").err()).contains("has already ended as done");
        done("jobs delete " + id + " SERVER");
        assertThat(done("jobs list SERVER")).doesNotContain(id);
    }

    @Test
    void jobsFetchesAnOrderingsMatrixIfItWasAskedFor() {
        done("order A --matrix-out @first.npz SERVER");
        done("jobs fetch " + newestJob("order") + " --matrix-out @second.npz SERVER");
        done("order A SERVER");

        assertThat(folder.resolve("second.npz")).hasSameBinaryContentAs(folder.resolve("first.npz"));
        assertThat(run("jobs fetch " + newestJob("order") + " --matrix-out @third.npz SERVER")
                        .err())
                .contains("was not asked for the matrix");
    }

    private String newestJob(String kind) {
        String[] row =
                done("jobs list --limit 1 SERVER").lines().toList().get(1).split(" +");
        assertThat(row[2]).isEqualTo(kind);
        return row[0];
    }

    private void list(String name, IntStream items) throws IOException {
        Files.write(folder.resolve(name), items.mapToObj(Integer::toString).toList());
    }

    private String done(String command) {
        Run run = run(command);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    /** A is the matrix's folder, ROOT its name under the data root, and an at sign leads into this test's folder. */
    private Run run(String command) {
        String[] words = Stream.of(command.split(" "))
                .map(word -> switch (word) {
                    case "A" -> blocks.toString();
                    case "ROOT" -> blocks.getFileName().toString();
                    case "SERVER" -> "--server=" + cluster.api().url();
                    default -> word.replace("@", folder + "/");
                })
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words, InputStream.nullInputStream(), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
