package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionCommandTest {
    private static final int VERTICES = 300;
    private static final TestGraph RANDOM = new TestGraph(
            VERTICES,
            new Random(1).ints(500, 0, VERTICES).toArray(),
            new Random(2).ints(500, 0, VERTICES).toArray());

    /** A ring of four, whose edges 1-2 and 3-4 are light. */
    private static final String RING = "4 4 1\n2 1 4 9\n1 1 3 9\n2 9 4 1\n3 1 1 9\n";

    /** A path whose first vertex weighs as much as the other three. */
    private static final String HEAVY_END = "4 3 10\n3 2\n1 1 3\n1 2 4\n1 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--threads=1", "--engine=unordered", "--grid=2x3"})
    void everyEngineWritesTheSameBalancedParts(String engine) throws IOException {
        Path file = folder.resolve("parts.txt");
        String matrix = Matrices.textOf(RANDOM);

        JsonNode report = Run.withInput(matrix, "partition", "-", "--parts=5", engine, "--base=1", "-o", file, "--json")
                .json();

        int[] partOf = listIn(file);
        assertThat(partOf)
                .isEqualTo(Run.withInput(matrix, "partition", "-", "--parts=5", "-o", "-")
                        .permutation());
        Graph graph = RANDOM.toGraph();
        long cut = IntStream.range(0, VERTICES)
                .flatMap(u -> IntStream.of(graph.neighbours(u)).filter(v -> partOf[u] < partOf[v]))
                .count();
        int[] sizes = new int[5];
        IntStream.of(partOf).forEach(part -> sizes[part]++);
        assertThat(report.get("cut").asLong()).isEqualTo(cut).isLessThan(graph.edges() / 3);
        assertThat(report.get("sizes").valueStream().mapToInt(JsonNode::asInt).toArray())
                .isEqualTo(sizes);
        assertThat(report.get("imbalance").asDouble())
                .isCloseTo(IntStream.of(sizes).max().orElseThrow() / 60.0 - 1, within(1e-12))
                .isLessThanOrEqualTo(0.03);
    }

    @Test
    void theEffortReachesThePartitionOfBothCommands() throws IOException {
        String matrix = Matrices.textOf(RANDOM);
        Path file = folder.resolve("result.txt");

        JsonNode little = Run.withInput(matrix, "partition", "-", "--parts=5", "--effort=1", "-o", file, "--json")
                .json();
        JsonNode much = Run.withInput(matrix, "partition", "-", "--parts=5", "--effort=200", "-o", file, "--json")
                .json();
        JsonNode ordered = Run.withInput(matrix, "order", "-", "--parts=5", "--effort=200", "-o", file, "--json")
                .json();

        assertThat(much.get("cut").asInt()).isLessThan(little.get("cut").asInt());
        assertThat(ordered.get("partition").get("cut")).isEqualTo(much.get("cut"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--engine=local", "--grid=2x2"})
    void theWeightsOfAMetisGraphCount(String engine) throws IOException {
        JsonNode byEdges = bisect(RING, engine);
        JsonNode byVertices = bisect(HEAVY_END, engine);

        assertThat(byEdges.get("cut").asInt()).isEqualTo(2);
        assertThat(byEdges.get("warnings")).isEmpty();
        assertThat(byVertices.get("sizes").valueStream().map(JsonNode::asInt)).containsExactlyInAnyOrder(1, 3);
        assertThat(byVertices.get("imbalance").asDouble()).isZero();
        assertThat(byVertices.get("warnings")).isEmpty();
    }

    @Test
    void otherFilesValuesDoNot() throws IOException {
        String path = "%%MatrixMarket matrix coordinate real symmetric\n4 4 3\n2 1 -1\n3 2 50.5\n4 3 0\n";

        JsonNode report =
                Run.withInput(path, "partition", "-", "--parts=2", "--json").json();

        assertThat(report.get("cut").asInt()).isEqualTo(1);
    }

    @Test
    void contractReadsThePartsAsGroups() {
        Path file = folder.resolve("parts.txt");
        Run summary = Run.withInput(Matrices.textOf(RANDOM), "partition", "-", "--parts=3", "-o", file);

        Run run = Run.withInput(Matrices.textOf(RANDOM), "contract", "-", "--groups", file, "-o", "-");

        assertThat(summary.out()).containsPattern("parts +3\ncut +\\d+\nimbalance");
        assertThat(run.out()).as(run.err()).containsPattern("\n3 3 \\d\n");
    }

    @Test
    void verticesWithOwnIdsAreNamed() throws IOException {
        Path edges = Files.writeString(folder.resolve("a.csv"), "source,target\nann,bo\nbo,cy\ncy,di\n");

        assertThat(Run.gridrcm("partition", edges, "--parts=2", "-o", "-").out())
                .isIn("ann\t0\nbo\t0\ncy\t1\ndi\t1\n", "ann\t1\nbo\t1\ncy\t0\ndi\t0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rcm", "sloan", "amd"})
    void anOrderKeepsEachPartTogetherAndWritesItsRows(String method) throws IOException {
        String matrix = Matrices.textOf(RANDOM);
        Path file = folder.resolve("p.txt");
        int[] partOf =
                Run.withInput(matrix, "partition", "-", "--parts=7", "-o", "-").permutation();

        JsonNode report = Run.withInput(
                        matrix,
                        "order",
                        "-",
                        "--parts=7",
                        "--method",
                        method,
                        "-o",
                        file,
                        "--matrix-out",
                        folder + "/b{}.petsc",
                        "--json")
                .json();

        int[] oldOfNew = listIn(file);
        Graph graph = RANDOM.toGraph();
        assertThat(IntStream.of(oldOfNew).map(vertex -> partOf[vertex]).toArray())
                .isSorted();
        assertThat(report.at("/after/profile").asLong())
                .isEqualTo(
                        Envelope.of(graph, Permutation.wrapOldOfNew(oldOfNew)).profile());
        assertThat(report.get("components").asInt()).isEqualTo(Rcm.order(graph).components());
        for (int part = 0; part < 7; part++) {
            int rows = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("b" + part + ".petsc")))
                    .getInt(Integer.BYTES);
            int wanted = part;
            assertThat(rows)
                    .isEqualTo(report.at("/partition/sizes/" + part).asInt())
                    .isEqualTo(IntStream.of(partOf).filter(one -> one == wanted).count());
        }
    }

    @Test
    void insideAPartTheMethodDecides() throws IOException {
        Path graph = Files.writeString(folder.resolve("ring.graph"), RING);
        String matrix = Matrices.textOf(RANDOM);

        assertThat(Run.withInput(matrix, "order", "-", "--parts=1", "-o", "-").permutation())
                .isEqualTo(Run.withInput(matrix, "order", "-", "-o", "-").permutation());
        assertThat(Run.gridrcm("order", graph, "--parts=2").out())
                .contains("partition  2 parts, cut 2, imbalance 0.000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            partition --parts 3               | 2 1/2/1                  | 2 vertices cannot make 3 parts
            order --parts 3                   | 2 1/2/1                  | 2 vertices cannot make 3 parts
            partition                         | 2 1/2/1                  | parts must be given
            partition --parts 0               | 2 1/2/1                  | parts cannot be '0'
            order --parts 2 --imbalance 3     | 2 1/2/1                  | give a number from 0 to 1
            partition --parts 2               | 2 1 10 2/1 1 2/1 1 1     | several constraints
            order --parts 2                   | 2 1 10 2/1 1 2/1 1 1     | several constraints
            partition --parts 2               | 2 1 10/9 2/1 1           | a vertex weighs 9
            partition --parts 2               | 2 1 10/1 2/1.5 1         | vertex 2 weighs 1.5
            partition --parts 2 --grid 1x2    | 2 1 1/2 0/1 0            | an edge of vertex 1 weighs 0
            order --imbalance 0.1             | 2 1/2/1                  | --imbalance needs --parts
            order --parts 2 --keep-better     | 2 1/2/1                  | does not go with --keep-better
            order --parts 2 --columns         | 2 1/2/1                  | does not go with --columns
            order --parts 2 --slices 2        | 2 1/2/1                  | does not go with --slices
            """)
    void refusesWithTheCause(String command, String lines, String cause) throws IOException {
        Path graph = Files.writeString(folder.resolve("a.graph"), lines.replace('/', '\n') + "\n");

        Run.gridrcm(List.of(command.split(" ")), graph, "--format=metis", "-o", folder.resolve("out.txt"))
                .assertRefused(cause);

        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    private JsonNode bisect(String metis, String engine) throws IOException {
        Path graph = Files.writeString(folder.resolve("a.graph"), metis);
        return Run.gridrcm("partition", graph, "--parts=2", engine, "--json").json();
    }

    private static int[] listIn(Path file) throws IOException {
        return Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
    }
}
