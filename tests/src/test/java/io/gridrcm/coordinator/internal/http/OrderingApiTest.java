package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.PATH_OF_THREE;
import static io.gridrcm.coordinator.internal.http.TestServer.form;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.internal.refine.Refinement;
import io.gridrcm.testing.TestGraph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs that run, on a coordinator with a node in its own process. */
class OrderingApiTest {
    private static final String HEADER = "%%MatrixMarket matrix coordinate pattern general\n";

    private static final String EDGES = "10,5000000000\n5000000000,7\n7,30\n";

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path matrices = Files.createDirectory(folder.resolve("root"));
        Files.writeString(matrices.resolve("a b.mtx"), HEADER + "3 3 1\n1 3\n");
        Files.writeString(matrices.resolve("c.mtx"), HEADER + "3 3 1\n3 2\n");
        Files.writeString(matrices.resolve("e.csv"), EDGES);
        server = TestServer.withNode(folder.resolve("data"), matrices);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static String done(HttpResponse<String> accepted) {
        JsonNode job = server.ended(locationOf(accepted));
        assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("done");
        return locationOf(accepted);
    }

    private static String expected(TestGraph graph, boolean inverse, int base) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PermutationFile.of(VertexIds.numbered(graph.rows()), inverse, base)
                .write(Rcm.order(graph.toGraph()).permutation(), text, "p.txt");
        return text.toString(US_ASCII);
    }

    private static void assertOrdersThePathOfThree(HttpResponse<String> accepted) throws Exception {
        assertThat(server.get(done(accepted) + "/permutation").body())
                .isEqualTo(expected(new TestGraph(3, new int[] {0, 2}, new int[] {2, 1}), false, 0));
    }

    @Test
    void streamsALongPermutationInEitherDirectionAndBase() throws Exception {
        int[] leaves = IntStream.range(1, 40_000).toArray();
        TestGraph star = new TestGraph(40_000, new int[leaves.length], leaves);
        String entries =
                IntStream.of(leaves).mapToObj(leaf -> "1 " + (leaf + 1) + "\n").collect(Collectors.joining());

        String job = done(server.post("grid=2x2", HEADER + "40000 40000 39999\n" + entries));

        assertThat(server.get(job + "/permutation").body()).isEqualTo(expected(star, false, 0));
        assertThat(server.get(job + "/permutation?inverse&base=1").body()).isEqualTo(expected(star, true, 1));
    }

    @Test
    void takesAChunkedBodyAfterOneHundredContinue() throws Exception {
        byte[] padded = PATH_OF_THREE
                .replace(HEADER, HEADER + "% padding\n".repeat(1_000_000))
                .getBytes(US_ASCII);

        assertOrdersThePathOfThree(server.send(server.request(Api.ORDERINGS)
                .expectContinue(true)
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded)))));
    }

    @Test
    void takesTheFilesOfAFormAsPartsOfOneMatrix() throws Exception {
        String large = HEADER + "% padding\n".repeat(1_000_000) + "3 3 1\n1 3\n";
        HttpResponse<String> accepted = server.postForm(form("../a.mtx", large, "b.mtx", HEADER + "3 3 1\n3 2\n"));

        assertThat(accepted.body()).contains("\"inputs\":[\"../a.mtx\",\"b.mtx\"]");
        assertOrdersThePathOfThree(accepted);
    }

    @Test
    void refinesAndRunsSloanOnOneCell() throws Exception {
        String star = HEADER + "5 5 4\n1 2\n1 3\n1 4\n1 5\n";
        String tree = HEADER + "15 15 14\n"
                + IntStream.rangeClosed(2, 15)
                        .mapToObj(row -> row + " " + row / 2 + "\n")
                        .collect(Collectors.joining());

        JsonNode refined = server.ended(done(server.post("refine", star))).path("report");
        JsonNode sloan = server.ended(done(server.post("method=sloan", tree))).path("report");
        JsonNode plain = server.ended(done(server.post("", tree))).path("report");

        assertThat(refined.path("grid").asText()).isEqualTo("1x1");
        assertThat(refined.at("/after/bandwidth").asInt()).isEqualTo(2);
        assertThat(sloan.at("/after/profile").asInt())
                .isLessThan(plain.at("/after/profile").asInt());
    }

    @ParameterizedTest
    @CsvSource({"amd, '', 1x1", "fill, '', 1x1", "nd, '', 1x1", "nd, &grid=2x2, 2x2"})
    void reducesFillAsTheLibraryDoes(String method, String more, String grid) throws Exception {
        int[] children = IntStream.range(1, 300).toArray();
        int[] parents = IntStream.of(children).map(child -> (child - 1) / 2).toArray();
        Graph tree = Graph.fromCoo(300, children, parents);
        Permutation expected = Reorder.order(tree, Method.parse(method)).permutation();
        String text = HEADER + "300 300 299\n"
                + IntStream.range(0, 299)
                        .mapToObj(k -> (children[k] + 1) + " " + (parents[k] + 1) + "\n")
                        .collect(Collectors.joining());

        JsonNode report =
                server.ended(done(server.post("method=" + method + more, text))).path("report");

        assertThat(report.path("grid").asText()).isEqualTo(grid);
        assertThat(report.at("/before/cholesky/nonzeros").asLong())
                .isEqualTo(Cholesky.of(tree).nonzeros());
        assertThat(report.at("/after/cholesky/nonzeros").asLong())
                .isEqualTo(Cholesky.of(tree, expected).nonzeros());
        assertThat(report.at("/after/profile").asLong())
                .isEqualTo(Envelope.of(tree, expected).profile());
    }

    @ParameterizedTest
    @CsvSource({
        "method=amd&grid=1x2, amd needs the whole graph",
        "method=nd&keepBetter&grid=1x2, nd with --keep-better needs the whole graph",
        "method=fill&start=1, start: fill makes no sweeps",
        "method=nd&refine, does not go with nd",
        "refine&grid=2x2, refine needs the whole graph on one node",
        "method=sloan&grid=1x2, sloan needs the whole graph",
        "method=sloan&refine, does not go with sloan",
        "effort=3, --effort needs --refine",
        "refine&effort=0, effort cannot be '0'"
    })
    void refusesOptionsThatDoNotGoTogether(String query, String words) throws Exception {
        server.assertProblem(server.post(query, PATH_OF_THREE), 400, words);
    }

    @Test
    void storesABetterInputOrder() throws Exception {
        String job = done(server.post("keep-better&grid=2x3", "10,12\n11,12\n12,13\n12,14\n13,15\n"));

        assertThat(server.get(job + "/permutation").body()).isEqualTo("10\n11\n12\n13\n14\n15\n");
        assertThat(server.get(job + "/permutation?inverse").body()).isEqualTo("0\n1\n2\n3\n4\n5\n");
        assertThat(server.ended(job).at("/report/after/bandwidth").asInt()).isEqualTo(2);
        assertThat(server.get(job).body()).contains("so it was kept");
    }

    @Test
    void aCancelledRefinementFreesItsNode() throws Exception {
        int rows = 3000;
        String cycle = IntStream.range(0, rows)
                .mapToObj(row -> (row + 1) + " " + ((row + 1) % rows + 1) + "\n")
                .collect(Collectors.joining("", HEADER + rows + " " + rows + " " + rows + "\n", ""));
        String job = locationOf(server.post("refine&effort=100000", cycle));
        await().atMost(Duration.ofMinutes(1)).until(OrderingApiTest::isRefining);

        server.delete(job);

        await().atMost(Duration.ofMinutes(1)).until(() -> !isRefining());
        assertOrdersThePathOfThree(server.post("", PATH_OF_THREE));
    }

    private static boolean isRefining() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(Refinement.class.getName()));
    }

    @Test
    void readsTheOptionsOfAJobStoredWithoutTheOptionalOnes() throws IOException {
        JobOptions stored = JobJson.MAPPER.readValue(
                "{\"method\":\"rcm\",\"start\":\"auto\",\"base\":1,\"dropZeros\":false,\"repeat\":1}",
                JobOptions.class);

        assertThat(stored.textsOf(Kinds.ORDER.parameters())).isEqualTo(Arguments.NONE);
        assertThat(stored.textsOf(JobOptions.SHARED).texts()).isEqualTo(Map.of("base", List.of("1")));
    }

    @Test
    void writesOptionsFlatAndWithoutTheAbsentOnes() throws IOException {
        assertThat(JobJson.MAPPER.writeValueAsString(Job.queued("j", List.of()).options()))
                .startsWith("{\"method\":\"rcm\",\"refine\":false,\"keepBetter\":false,\"start\":\"auto\",")
                .endsWith("\"base\":0,\"repeat\":1,\"dropZeros\":false}")
                .doesNotContain("effort", "grid", "format");
    }

    @Test
    void takesPathsUnderTheDataRoot() throws Exception {
        assertOrdersThePathOfThree(server.post("path=a%20b.mtx&path=c.mtx", ""));
    }

    @Test
    void refusesAPathThatIsNotInItsDataRoot() throws Exception {
        server.assertProblem(server.post("path=c.mtx&path=missing.mtx", ""), 400, "path: missing.mtx");
    }

    @Test
    void failsABadMatrixUnderItsName() throws Exception {
        String job = locationOf(server.post("name=mine.mtx", HEADER + "3 3 1\n1 9\n"));

        assertThat(server.ended(job).path("error").asText()).startsWith("mine.mtx, line 3");
        server.assertProblem(server.get(job + "/permutation"), 409, "failed", "line 3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takesAndGivesAnEdgeListsOwnIds(boolean uploaded) throws Exception {
        String path = uploaded ? "" : "&path=e.csv";
        String body = uploaded ? EDGES : "";
        String job = done(server.post("start=10&base=1" + path, body));

        assertThat(server.get(job + "/permutation?base=1").body()).isEqualTo("30\n7\n5000000000\n10\n");
        assertThat(server.get(job + "/permutation?base=1&inverse").body()).isEqualTo("2\n4\n1\n3\n");
        assertThat(server.ended(locationOf(server.post("start=11" + path, body)))
                        .path("error")
                        .asText())
                .startsWith("--start: no vertex in the file has the id '11'");

        Path ids = server.data.resolve(job.replace(Api.ORDERINGS, "jobs")).resolve("ids.txt.gz");
        Files.write(ids, Arrays.copyOf(Files.readAllBytes(ids), 20));
        server.assertProblem(server.get(job + "/permutation"), 500, "damaged");
    }

    @Test
    void sendsNoDamagedPermutation() throws Exception {
        String job = done(server.post("", PATH_OF_THREE));
        Files.write(server.data.resolve(job.replace(Api.ORDERINGS, "jobs")).resolve("old-of-new.bin"), new byte[16]);

        server.assertProblem(server.get(job + "/permutation"), 500, "damaged");
    }

    @Test
    void countsJobsAndNodesInItsMetrics() throws Exception {
        done(server.post("", PATH_OF_THREE));

        await().untilAsserted(() -> assertThat(server.get("/metrics").body())
                .containsPattern("gridrcm_jobs\\{state=\"done\"} [1-9]")
                .containsPattern("gridrcm_jobs_ended_total\\{state=\"done\"} [1-9]")
                .containsPattern("gridrcm_job_seconds_count\\{stage=\"order\"} [1-9]")
                .containsPattern("gridrcm_memory_bytes [1-9]")
                .contains("gridrcm_nodes 1.0", "jvm_memory_used_bytes", "jvm_threads_live_threads"));
    }
}
