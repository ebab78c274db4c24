package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens stored data folders through {@code /v1/jobs}. Later releases must read format 2 too, so never write its folder
 * again. Its jobs are of the matrix with 1.5 at (1, 3), 2.5 at (3, 1), -4 at (3, 2) and 0.5 at (2, 2).
 */
class StoredKindsTest {
    @TempDir
    Path folder;

    @Test
    void readsEverySortOfJobOfFormatTwoAndFinishesItsUnfinishedOne() throws Exception {
        try (TestServer server = serverOn("/job-store-2")) {
            JsonNode jobs = json(server.get(Api.JOBS)).path("jobs");
            List<String> at = jobs.valueStream()
                    .map(job -> Api.JOBS + "/" + job.path("id").asText())
                    .toList();

            assertThat(jobs.findValuesAsText("kind"))
                    .startsWith("permute", "permute")
                    .endsWith("multiply", "order");
            assertThat(server.get(at.get(3) + "/results/permutation").body().lines())
                    .containsExactly("0", "2", "1");
            assertThat(server.entriesOf(at.get(3))).containsExactly("1 2 1.5", "2 1 2.5", "2 3 -4.0", "3 3 0.5");
            assertThat(server.get(at.get(3) + "/results/spy.png").body()).contains("PNG");
            assertThat(jobs.at("/2/arguments/semiring/0").asText()).isEqualTo("min.plus");
            assertThat(server.entriesOf(at.get(2)))
                    .containsExactly("1 1 4.0", "1 2 -2.5", "2 2 1.0", "3 2 -3.5", "3 3 4.0");
            assertThat(jobs.at("/1/report/files/1").asText()).isEqualTo("b1.mtx");
            assertThat(jobs.at("/1/output/slices").asInt()).isEqualTo(2);
            assertThat(server.ended(at.get(0)).at("/report/grid").asText()).isEqualTo("2x2");
            assertThat(server.entriesOf(at.get(0))).containsExactly("1 2 2.5", "1 3 -4.0", "2 1 1.5", "3 3 0.5");
        }
    }

    /** These jobs are of the arcs from 0 to 1 and from 1 to 2, and have arguments that a new job is refused for. */
    @Test
    void readsTheAnalysesOfFormatTwoAndFinishesThemAsTheyWereAsked() throws Exception {
        try (TestServer server = serverOn("/job-store-2-graphs")) {
            JsonNode jobs = json(server.get(Api.JOBS)).path("jobs");
            List<String> values = new ArrayList<>();
            for (JsonNode job : jobs) {
                String location = Api.JOBS + "/" + job.path("id").asText();
                server.ended(location);
                values.add(server.get(location + "/results/values").body());
            }

            assertThat(values).containsExactly("0 0\n1 1\n2 0\n", "0 1\n1 0\n2 1\n", "1\n1\n0\n", "0 1\n1 0\n2 1\n");
            assertThat(jobs.at("/2/report/cut")).hasToString("1");
            assertThat(jobs.at("/3/arguments/weights/0").asText()).isEqualTo("value");
            assertThat(jobs.at("/3/report/summary").fieldNames())
                    .toIterable()
                    .containsExactly("edges", "figures", "ranking", "top", "histogram");
        }
    }

    @Test
    void takesTheJobsOfFormatOneForOrderings() throws Exception {
        try (TestServer server = serverOn("/job-store-1")) {
            JsonNode jobs = json(server.get(Api.JOBS)).path("jobs");

            assertThat(jobs.findValuesAsText("kind")).hasSize(5).containsOnly("order");
            assertThat(server.get(Api.JOBS + "/" + jobs.at("/4/id").asText() + "/results/permutation")
                            .body()
                            .lines())
                    .containsExactly("1", "3", "0", "2");
        }
    }

    private TestServer serverOn(String resource) throws Exception {
        Path stored = Path.of(requireNonNull(getClass().getResource(resource)).toURI());
        Path data = folder.resolve("data");
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, data.resolve(stored.relativize(file)));
            }
        }
        return TestServer.withNode(data, Files.createDirectory(folder.resolve("matrices")));
    }
}
