package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
    void refusesAnUnknownMethod() {
        Run.gridrcm("compare", MESH, "--methods", "rcm,best").assertRefused("is no method; choose from [rcm, refine");
    }

    private static JsonNode json(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return JobJson.MAPPER.readTree(run.out());
    }
}
