package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.Formats;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.StoredMatrix;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Parameter;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobsApiTest {
    private static final String REAL = "%%MatrixMarket matrix coordinate real general\n";

    /** The path 1 - 3 - 2, with a direction and a diagonal entry. */
    private static final String A = REAL + "3 3 4\n1 3 1.5\n3 1 2.5\n3 2 -4\n2 2 0.5\n";

    private static final String TALL = REAL + "3 2 2\n1 1 2\n3 2 10\n";

    private static TestServer server;
    private static Path folder;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Path matrices = Files.createDirectory(folder.resolve("matrices"));
        Files.writeString(matrices.resolve("a.mtx"), A);
        Files.writeString(matrices.resolve("p.txt"), "2\n0\n1\n");
        server = TestServer.withNode(folder.resolve("data"), matrices);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void permutesAMatrixThatComesInParts() throws Exception {
        String job = server.done(server.postJob(
                "kind=permute&base=1&grid=2x2",
                "matrix",
                REAL + "3 3 2\n1 3 1.5\n3 1 2.5\n",
                "permutation",
                "3\n1\n2\n",
                "matrix",
                REAL + "3 3 2\n3 2 -4\n2 2 0.5\n"));

        assertThat(server.entriesOf(job)).containsExactly("1 2 2.5", "1 3 -4.0", "2 1 1.5", "3 3 0.5");
        JsonNode shown = json(server.get(job));
        assertThat(shown.path("results").toString()).isEqualTo("[\"matrix\"]");
        assertThat(shown.at("/report/entries").asInt()).isEqualTo(4);
        assertThat(shown.at("/report/grid").asText()).isEqualTo("2x2");
    }

    @Test
    void extractsContractsAndMultiplies() throws Exception {
        assertThat(server.entriesOf(server.done(server.postJob("kind=extract", "matrix", A, "vertices", "2\n1\n"))))
                .containsExactly("1 2 -4.0", "2 2 0.5");
        assertThat(server.entriesOf(
                        server.done(server.postJob("kind=contract&grid=1x2", "matrix", A, "groups", "0\n1\n0\n"))))
                .containsExactly("1 1 4.0", "1 2 -4.0", "2 2 0.5");
        assertThat(server.entriesOf(
                        server.done(server.postJob("kind=multiply&semiring=min.plus&repeat=2", "a", A, "b", A))))
                .containsExactly("1 1 4.0", "1 2 -2.5", "2 2 1.0", "3 2 -3.5", "3 3 4.0");
    }

    @ParameterizedTest
    @CsvSource({"matrix=true", "matrix&grid=2x3", "matrix&refine"})
    void ordersAndGivesTheMatrixInThatOrder(String query) throws Exception {
        String job = server.done(server.postJob(query, "anything", A));

        String permutation = server.get(job + "/results/permutation").body();
        String permuted = server.done(server.postJob("kind=permute", "matrix", A, "permutation", permutation));
        assertThat(permutation.lines()).element(1).isEqualTo("2");
        assertThat(server.entriesOf(job)).isEqualTo(server.entriesOf(permuted));
        assertThat(server.get(job + "/results/spy.png?panel=after").statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"mtx", "npz", "petsc"})
    void servesAMatrixAsTheWriterWritesIt(String format) throws Exception {
        String result = server.done(server.postJob("kind=permute", "matrix", A, "permutation", "2\n0\n1\n"))
                + "/results/matrix";

        Path served = server.download(result + "?format=" + format, folder.resolve("served." + format));

        Path written = folder.resolve("written." + format);
        try (StoredMatrix stored =
                StoredMatrix.open(server.download(result + "?format=stored", folder.resolve("stored")))) {
            try (OutputStream out = Files.newOutputStream(written)) {
                MatrixOutput.named(written.toString()).write(stored, stored.symmetry(), out);
            }
        }
        assertThat(served).hasSameBinaryContentAs(written);
    }

    @Test
    void takesEachOperandFromAnUploadOrFromTheDataRoot() throws Exception {
        List<HttpResponse<String>> jobs = List.of(
                server.postJob("kind=permute&path=a.mtx&permutation-path=p.txt&grid=2x1"),
                server.postJob("kind=permute&matrix-path=a.mtx", "permutation", "2\n0\n1\n"),
                server.postJob("kind=permute&permutation-path=p.txt", "matrix", A),
                server.send(server.request(Api.JOBS + "?kind=permute&path=a.mtx")
                        .POST(BodyPublishers.ofString("2\n0\n1\n"))));

        for (HttpResponse<String> job : jobs) {
            assertThat(server.entriesOf(server.done(job))).containsExactly("1 2 2.5", "1 3 -4.0", "2 1 1.5", "3 3 0.5");
        }
        server.assertProblem(server.postJob("kind=permute&path=a.mtx"), 400, "lacks permutation");
    }

    @Test
    void hasTheNodesWriteSlicesAndOverwritesOnlyWhenAsked() throws Exception {
        String query = "matrix&path=a.mtx&grid=1x2&slices=2&output=b%7B%7D.mtx";

        JsonNode job = json(server.get(server.done(server.postJob(query))));

        assertThat(job.at("/report/files").toString()).isEqualTo("[\"b0.mtx\",\"b1.mtx\"]");
        assertThat(job.path("results").toString()).doesNotContain("matrix");
        List<String> written = new ArrayList<>();
        for (JsonNode file : job.at("/report/files")) {
            written.addAll(TestServer.entriesIn(
                    Files.readString(folder.resolve("matrices").resolve(file.asText()))));
        }
        assertThat(written).isEqualTo(server.entriesOf(server.done(server.postJob("matrix&path=a.mtx"))));
        JsonNode again = server.ended(locationOf(server.postJob(query)));
        assertThat(again.path("errorKind").asText()).isEqualTo("bad-input");
        assertThat(again.path("error").asText()).contains("b0.mtx");
        server.done(server.postJob(query + "&overwrite"));
    }

    @Test
    void refusesAResultOrAFormThatTheJobCannotGive() throws Exception {
        String huge = "%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 9007199254740993\n";
        String job = server.done(server.postJob("kind=permute", "matrix", huge, "permutation", "0\n"));

        assertThat(server.get(job + "/results/matrix").body()).contains("9007199254740993");
        server.assertProblem(server.get(job + "/results/matrix?format=petsc"), 400, "9007199254740993");
        server.assertProblem(server.get(job + "/results/matrix?format=npy"), 400, "npz");
        server.assertProblem(server.get(job + "/results/matrix?inverse"), 400, "inverse");
        server.assertProblem(server.get(job + "/results/permutation"), 404, "it has matrix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        kind=invert                        | matrix                  | choose from order, compare
        kind=multiply&semiring=max.max     | a b                     | semiring cannot be 'max.max'
        kind=multiply&method=cm            | a b                     | multiply takes no method
        kind=multiply&repeat=0             | a b                     | repeat
        kind=multiply                      | a                       | multiply lacks b
        kind=multiply                      | a c                     | 'c' is no operand
        kind=multiply&a-path=a.mtx         | a b                     | both a path and an upload
        kind=multiply&groups-path=p.txt    | a b                     | takes no groups-path
        kind=permute                       | permutation permutation | only a matrix may come in parts
        kind=permute&permutation-path=none | matrix                  | no such file
        semiring=or.and                    | matrix                  | order takes no semiring
        slices=2                           | matrix                  | slices: needs output
        matrix&output=../a.mtx             | matrix                  | output: ../a.mtx
        matrix&output=a.mtx&slices=2       | matrix                  | slices need {}
        output=a.mtx                       | matrix                  | gives no matrix
        """)
    void refusesBadArgumentsAtOnce(String query, String fields, String cause) throws Exception {
        String[] files = Stream.of(fields.split(" "))
                .flatMap(field -> Stream.of(field, A))
                .toArray(String[]::new);

        server.assertProblem(server.postJob(query, files), 400, cause);
        assertThat(server.data.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void failsOperandsThatDoNotGoTogetherWithoutARetry() throws Exception {
        JsonNode product = server.ended(locationOf(server.postJob("kind=multiply", "a", TALL, "b", A)));
        String list = locationOf(server.postJob("kind=permute", "matrix", A, "permutation", "0\n1\n1\n"));

        assertThat(product.path("error").asText()).contains("2 columns do not match 3 rows");
        for (JsonNode job : List.of(product, server.ended(list))) {
            assertThat(job.path("errorKind").asText()).isEqualTo("bad-input");
            assertThat(job.has("retries")).isFalse();
        }
        server.assertProblem(server.get(list + "/results/matrix"), 409, "permutation.txt");
    }

    @Test
    void showsOnlyOrderingsOnTheFirstReleasesRoutes() throws Exception {
        String ordering = idOf(server.done(server.postJob("", "matrix", A)));
        String product = idOf(server.done(server.postJob("kind=multiply", "a", A, "b", A)));

        assertThat(server.get(Api.JOBS + "?state=done").body()).contains(ordering, product);
        assertThat(server.get(Api.ORDERINGS).body()).contains(ordering).doesNotContain(product);
        server.assertProblem(server.get(Api.ORDERINGS + "/" + product), 404, "no job");
        server.assertProblem(server.delete(Api.ORDERINGS + "/" + product), 404, "no job");
        server.assertProblem(server.post("kind=multiply", A), 400, "kind");
        assertThat(server.delete(Api.JOBS + "/" + product).statusCode()).isEqualTo(204);
    }

    @Test
    void holdsAKeyToItsKindArgumentsAndOperands() throws Exception {
        String first = locationOf(withKey("kind=multiply", "a", A, "b", A));

        assertThat(locationOf(withKey("kind=multiply", "a", A, "b", A))).isEqualTo(first);
        server.assertProblem(withKey("kind=multiply&semiring=min.plus", "a", A, "b", A), 422, "options");
        server.assertProblem(withKey("kind=multiply", "b", A, "a", A), 422, "inputs");
    }

    @Test
    void describesEveryKind() throws Exception {
        JsonNode kinds = json(server.get("/v1/kinds")).path("kinds");

        assertThat(kinds.valueStream().map(kind -> kind.path("name").asText()))
                .containsExactlyElementsOf(Kinds.ALL.stream().map(Kind::name).toList());
        assertThat(kinds.toString()).contains("\"default\":\"plus.times\"", "\"min.plus\"", "\"type\":\"groups\"");
        assertThat(server.get("/openapi.json").body()).contains("\"semiring\"", "\"groups-path\"", "\"min.plus\"");
    }

    @Test
    void describesEveryOptionThatTheKindsShare() throws Exception {
        JsonNode described = json(server.get("/v1/kinds"));

        assertThat(described.path("parameters").findValuesAsText("name"))
                .containsExactlyInAnyOrderElementsOf(
                        JobOptions.SHARED.stream().map(Parameter::name).toList());
        assertThat(described.path("outputParameters").findValuesAsText("name"))
                .containsExactly("output", "slices", "overwrite");
        assertThat(described
                        .path("parameters")
                        .valueStream()
                        .filter(option -> option.path("name").asText().equals("format"))
                        .flatMap(option -> option.path("choices").valueStream())
                        .map(JsonNode::asText))
                .containsExactlyElementsOf(Formats.names());
    }

    private static HttpResponse<String> withKey(String query, String... files) throws Exception {
        return server.send(server.jobRequest(query, files).header("Idempotency-Key", "product"));
    }

    private static String idOf(String location) {
        return location.substring(location.lastIndexOf('/') + 1);
    }
}
