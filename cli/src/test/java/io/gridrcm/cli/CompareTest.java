package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {

    private static final String MESH = Path.of("..", "examples", "mesh.mtx").toString();

    @ParameterizedTest
    @CsvSource({
        "1, rcm, --method=rcm",
        "2, refine, --refine",
        "3, sloan, --method=sloan",
        "4, amd, --method=amd",
        "5, nd, --method=nd",
        "6, fill, --method=fill"
    })
    void eachRowIsWhatOrderAndStatsGive(int row, String name, String option, @TempDir Path folder) throws IOException {
        String file = folder.resolve("p.txt").toString();
        assertThat(Run.gridrcm("order", MESH, option, "-o", file).status()).isZero();
        JsonNode stats = json(Run.gridrcm("stats", MESH, "--permutation", file, "--json"));

        JsonNode orders = json(Run.gridrcm("compare", MESH, "--json")).path("orders");

        assertThat(orders.path(row).path("name").asText()).isEqualTo(name);
        for (String figure : List.of("bandwidth", "profile", "cholesky")) {
            assertThat(orders.path(0).required(figure))
                    .isEqualTo(stats.path("before").path(figure));
            assertThat(orders.path(row).required(figure))
                    .isEqualTo(stats.path("after").path(figure));
        }
    }

    @Test
    void advisesTheBestOfTheMethodsThatItTried() {
        Run run = Run.gridrcm("compare", MESH, "--methods", "amd,rcm");

        assertThat(run.out())
                .containsSubsequence("600 rows, 1,150 edges", "bandwidth", "input", "586", "rcm", "9,510", "amd")
                .containsPattern("sparse direct.*gridrcm order FILE -o p.txt --method amd")
                .containsPattern("banded.*gridrcm order FILE -o p.txt --method rcm")
                .doesNotContain("sloan");
    }

    @Test
    void advisesToKeepAnOrderThatNoneBeats() throws IOException {
        String chain = "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n";

        JsonNode best = json(Run.withInput(chain, "compare", "-", "--json")).path("best");

        assertThat(best).hasSize(4).allMatch(order -> order.asText().equals("input"));
    }

    @Test
    void advisesColumnsForTheLuOfAnUnsymmetricMatrix() throws IOException {
        String matrix = bandWithShuffledColumns();
        JsonNode ordered = json(Run.withInput(matrix, "order", "-", "--columns", "--json"));

        JsonNode report = json(Run.withInput(matrix, "compare", "-", "--json"));

        JsonNode orders = report.path("orders");
        assertThat(orders.path(7).path("name").asText()).isEqualTo("columns");
        assertThat(orders.path(0).required("ata")).isEqualTo(ordered.at("/before/cholesky"));
        assertThat(orders.path(7).required("ata")).isEqualTo(ordered.at("/after/cholesky"));
        assertThat(report.at("/best/lu").asText()).isEqualTo("columns");
        assertThat(report.at("/best/direct").asText()).isIn("amd", "nd", "fill");
        assertThat(Run.withInput(matrix, "compare", "-").out())
                .containsPattern("sparse LU.*SuperLU.*gridrcm order FILE -o p.txt --columns")
                .doesNotContain("CHOLMOD");
    }

    @Test
    void triesColumnsOnASymmetricMatrixOnlyIfAskedAndThenForLuAlone() throws IOException {
        assertThat(Run.gridrcm("compare", MESH, "--json").out()).doesNotContain("columns", "\"ata\"", "\"lu\"");

        JsonNode best = json(Run.gridrcm("compare", MESH, "--methods", "columns", "--json"))
                .path("best");

        assertThat(best.path("lu").asText()).isEqualTo("columns");
        assertThat(best.path("direct").asText()).isEqualTo("input");
    }

    @Test
    void doesNotKeepABadOrderForLuBecauseADenseRowHidesItsCost() throws IOException {
        String arrow = IntStream.rangeClosed(2, 500)
                .mapToObj(v -> "1 " + v + "\n" + v + " " + v + "\n" + (v > 2 ? v + " 1\n" : ""))
                .collect(
                        Collectors.joining("", "%%MatrixMarket matrix coordinate pattern general\n500 500 1496\n", ""));

        JsonNode report = json(Run.withInput(arrow, "compare", "-", "--json"));

        assertThat(report.at("/orders/0/ata/nonzeros").asInt())
                .isLessThanOrEqualTo(report.at("/orders/7/ata/nonzeros").asInt());
        assertThat(report.at("/best/lu").asText()).isNotEmpty().isNotEqualTo("input");
    }

    /** Three entries a row, with the columns shuffled and the rows not, so that only a column order finds the band. */
    private static String bandWithShuffledColumns() {
        int n = 200;
        List<Integer> columns =
                new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
        Collections.shuffle(columns, new Random(1));
        return IntStream.range(0, 3 * n)
                .mapToObj(k -> (k / 3 + 1) + " " + columns.get((k / 3 + k % 3) % n) + "\n")
                .collect(Collectors.joining(
                        "",
                        "%%MatrixMarket matrix coordinate pattern general\n" + n + " " + n + " " + 3 * n + "\n",
                        ""));
    }

    @Test
    void refusesAnUnknownMethod() {
        Run.gridrcm("compare", MESH, "--methods", "rcm,best").assertRefused("is no method; choose from [rcm, refine");
    }

    private static JsonNode json(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return JobJson.MAPPER.readTree(run.out());
    }
}
