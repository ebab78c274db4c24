package io.gridrcm.cli;

import static io.gridrcm.cli.Matrices.BANNER;
import static io.gridrcm.cli.Matrices.PATH;
import static io.gridrcm.cli.Matrices.textOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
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

class FillMethodsTest {
    /** Several components, some of them lone vertices. */
    private static final TestGraph RANDOM = new TestGraph(
            700,
            new Random(1).ints(1200, 0, 700).toArray(),
            new Random(2).ints(1200, 0, 700).toArray());

    /** Two cliques and a vertex between them: no fill as it stands, but some if the lowest degree goes first. */
    private static final String DUMBBELL =
            textOf(TestGraph.parse(9, "0-1 0-2 0-3 1-2 1-3 2-3 3-4 4-5 5-6 5-7 5-8 6-7 6-8 7-8")
                    .mirrored());

    /** Five rows of four columns. Three join column 0 to another, so A^T A is a star. */
    private static final String TALL = """
            %%MatrixMarket matrix coordinate integer general
            5 4 8
            1 1 1
            1 2 2
            2 1 3
            2 3 4
            3 1 5
            3 4 6
            4 1 7
            5 2 8
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--engine=local", "--grid=2x2"})
    void theEffortReachesTheDissection(String engine) {
        Options usual = Options.defaults().withMethod(Method.ND);
        Graph graph = RANDOM.toGraph();

        int[] found = Run.withInput(
                        textOf(RANDOM), "order", "-", "--method=nd", "--effort=40", engine, "--base=0", "-o", "-")
                .permutation();

        assertThat(found)
                .isEqualTo(Reorder.order(graph, usual.withDissectionEffort(40))
                        .permutation()
                        .oldOfNew())
                .isNotEqualTo(Reorder.order(graph, usual).permutation().oldOfNew());
    }

    @ParameterizedTest
    @CsvSource({
        "amd, --engine=local",
        "amd, --grid=1x1",
        "fill, --engine=unordered",
        "fill, --grid=1x1",
        "nd, --threads=1",
        "nd, --grid=1x1",
        "nd, --grid=2x3",
        "nd, --grid=3x1"
    })
    void everyEngineOrdersAndCountsAsTheLibraryDoes(String method, String engine) throws IOException {
        Graph graph = RANDOM.toGraph();
        Permutation expected = Reorder.order(graph, Method.parse(method)).permutation();
        Path file = folder.resolve("p.txt");

        JsonNode report = Run.withInput(
                        textOf(RANDOM), "order", "-", "--method", method, engine, "--repeat=2", "-o", file, "--json")
                .json();

        assertThat(listIn(file)).isEqualTo(expected.oldOfNew());
        assertThat(factor(report, "before")).isEqualTo(Cholesky.of(graph));
        assertThat(factor(report, "after")).isEqualTo(Cholesky.of(graph, expected));
        assertThat(factor(report, "after").nonzeros())
                .isLessThan(Cholesky.of(graph).nonzeros() / 2);
        assertThat(report.at("/after/bandwidth").asInt())
                .isEqualTo(Envelope.of(graph, expected).bandwidth());
        assertThat(report.get("components").asInt()).isEqualTo(Rcm.order(graph).components());
    }

    @ParameterizedTest
    @CsvSource({"amd, --engine=local", "fill, --engine=local", "nd, --engine=local", "nd, --grid=2x2"})
    void ordersMatricesWithoutEdges(String method, String engine) {
        List<String> command = List.of("order", "-", "-o", "-", "--method", method, engine);

        assertThat(Run.withInput(BANNER + "0 0 0\n", command).permutation()).isEmpty();
        assertThat(Run.withInput(BANNER + "3 3 0\n", command).permutation()).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aDissectionOnAGridIsDrawnAndWrittenAsALocalOne() throws IOException {
        for (String engine : List.of("--engine=local", "--grid=2x2")) {
            Path matrix = folder.resolve(engine + ".mtx");
            Path spy = folder.resolve(engine + ".png");
            Run run = Run.withInput(
                    textOf(RANDOM), "order", "-", "--method=nd", engine, "--matrix-out", matrix, "--spy", spy);
            assertThat(run.status()).as(run.err()).isZero();
        }

        assertThat(folder.resolve("--grid=2x2.mtx")).hasSameBinaryContentAs(folder.resolve("--engine=local.mtx"));
        assertThat(folder.resolve("--grid=2x2.png")).hasSameBinaryContentAs(folder.resolve("--engine=local.png"));
    }

    @Test
    void showsTheFillAndDoesNotWarnOfAWiderBand() {
        String ring = textOf(TestGraph.parse(8, "0-1 0-2 0-3 1-3 1-4 2-3 3-5 4-5 4-6 5-7 6-7")
                .mirrored());

        Run run = Run.withInput(ring, "order", "-", "--method", "fill");

        assertThat(run.out())
                .containsPattern("cholesky +nonzeros \\d+ -> \\d+\n +flops \\d+ -> \\d+\nbandwidth  3 -> [4-7]");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--engine=local", "--grid=1x1"})
    void keepsAnInputOrderOfLessFill(String engine) {
        Run run = Run.withInput(DUMBBELL, "order", "-", "-o", "-", "--method=amd", "--keep-better", engine);

        assertThat(run.permutation()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(run.err()).contains("nonzeros 23 -> 23", "23 nonzeros before, 24 after", "so it was kept");
    }

    @Test
    void aBandsReportHasNoFactor() throws IOException {
        assertThat(Run.withInput(PATH, "order", "-", "--json")
                        .json()
                        .get("after")
                        .has("cholesky"))
                .isFalse();
    }

    @Test
    void ordersTheColumnsOfARectangularMatrix() throws IOException {
        Path list = folder.resolve("p.txt");
        Path matrix = folder.resolve("b.mtx");

        JsonNode report = Run.withInput(TALL, "order", "-", "--columns", "-o", list, "--matrix-out", matrix, "--json")
                .json();

        int[] oldOfNew = listIn(list);
        int[] rows = {0, 0, 1, 1, 2, 2, 3, 4};
        int[] columns = {0, 1, 0, 2, 0, 3, 0, 1};
        assertThat(oldOfNew).isEqualTo(Reorder.columns(5, 4, rows, columns).oldOfNew());
        assertThat(report.get("rows").asInt()).isEqualTo(5);
        assertThat(report.get("columns").asInt()).isEqualTo(4);
        assertThat(report.get("entries").asInt()).isEqualTo(8);
        assertThat(factor(report, "before").nonzeros()).isEqualTo(10);
        assertThat(factor(report, "after").nonzeros()).isEqualTo(7);
        Permutation order = Permutation.wrapOldOfNew(oldOfNew);
        assertThat(Files.readAllLines(matrix))
                .contains("5 4 8")
                .containsAll(IntStream.range(0, rows.length)
                        .mapToObj(k -> (rows[k] + 1) + " " + (order.newOf(columns[k]) + 1) + " " + (k + 1))
                        .toList());
    }

    @Test
    void ordersTheColumnsOfAWideMatrixWithEmptyOnes() {
        Run run = Run.withInput(BANNER + "1 5 2\n1 2\n1 4\n", "order", "-", "--columns", "--base=1", "-o", "-");

        assertThat(run.permutation()).containsExactlyInAnyOrder(1, 2, 3, 4, 5);
        assertThat(run.err()).contains("1 row, 5 columns, 2 entries", "nonzeros 6 -> 6");
    }

    @ParameterizedTest
    @CsvSource({
        "--method amd --grid 2x2, '--method amd needs the whole graph on one node, so it cannot take --grid 2x2'",
        "--method fill --grid 1x2, --method fill needs the whole graph",
        "--method nd --keep-better --grid 1x2, --method nd with --keep-better needs the whole graph",
        "--method nd --refine, does not go with nd",
        "--method amd --start 1, '--start: amd makes no sweeps'",
        "--columns --method nd, cannot take --method nd",
        "--columns --grid 1x2, --columns needs the whole graph",
        "--columns --spy a.png, the job gives no spy.png"
    })
    void refusesOptionsThatDoNotGoTogether(String options, String cause) {
        Run.withInput(PATH, "order", "-", List.of(options.split(" "))).assertRefused(cause);
    }

    private static int[] listIn(Path file) throws IOException {
        return Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
    }

    private static Cholesky factor(JsonNode report, String when) {
        JsonNode factor = report.get(when).get("cholesky");
        return new Cholesky(factor.get("nonzeros").asLong(), factor.get("flops").bigIntegerValue());
    }
}
