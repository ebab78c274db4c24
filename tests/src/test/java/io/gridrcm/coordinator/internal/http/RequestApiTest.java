package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.PATH_OF_THREE;
import static io.gridrcm.coordinator.internal.http.TestServer.form;
import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the API takes and refuses, on a coordinator without nodes, where every job waits. */
class RequestApiTest {
    private static final int QUEUE_LENGTH = 3;

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = new TestServer(folder.resolve("data"), new QueueLimits(QUEUE_LENGTH, 16, 1, null), null);
    }

    @AfterEach
    void leavesNoDraftAndEmptiesTheQueue() throws IOException {
        Jobs jobs = server.coordinator.jobs();
        for (Job job : jobs.list(kind -> true, EnumSet.allOf(JobState.class), 100, null)
                .jobs()) {
            jobs.delete(job.id());
            jobs.delete(job.id());
        }
        await().until(() -> drafts() == 0);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static int drafts() {
        return server.data.resolve("tmp").toFile().list().length;
    }

    private static String submit() throws Exception {
        return locationOf(server.post("", PATH_OF_THREE));
    }

    @ParameterizedTest
    @CsvSource({
        "method=best, method cannot be",
        "start=, start:",
        "base=2, base cannot be",
        "base=x, base cannot be",
        "grid=2, grid cannot be",
        "grid=5x5, 16 cells",
        "format=doc, format:",
        "dropZeros=maybe, dropZeros cannot be",
        "rows=-1, rows cannot be",
        "rows=many, rows cannot be",
        "inputBase=2, inputBase cannot be",
        "inputBase=1&input-base=1, is given 2 times",
        "fields=u, fields: the fields must be two or three",
        "scalar=half, scalar: unknown scalar type",
        "repeat=0, repeat cannot be",
        "grid=1x1&grid=2x2, grid is given 2 times",
        "dropZeros&drop-zeros, is given 2 times",
        "gird=2x2, gird",
        "a%0Ab=1, a?b",
        "path=a.mtx, also has a body"
    })
    void namesABadOption(String query, String words) throws Exception {
        server.assertProblem(server.post(query, PATH_OF_THREE), 400, words);
    }

    @ParameterizedTest
    @CsvSource({
        "'', body is empty",
        "path=, path: is empty",
        "path=/a.mtx, outside the data root",
        "path=a/../../b.mtx, outside the data root",
        "path=a%00, no valid path"
    })
    void refusesAJobWithoutAUsableInput(String query, String words) throws Exception {
        server.assertProblem(server.post(query, ""), 400, words);
    }

    @ParameterizedTest
    @CsvSource({
        "/v2, 404, no route",
        "/v1/orderings/none, 404, no job",
        "/v1/orderings/..%2Flock/permutation, 404, no job",
        "/v1/orderings?limit=0, 400, limit cannot be",
        "/v1/orderings?next=x, 400, next:",
        "/v1/orderings/none/permutation?base=2, 400, base cannot be"
    })
    void answersABadGetWithAProblem(String target, int status, String words) throws Exception {
        server.assertProblem(server.get(target), status, words);
    }

    @Test
    void saysWhichMethodsARouteTakes() throws Exception {
        HttpResponse<String> response = server.delete(Api.ORDERINGS);

        server.assertProblem(response, 405, "DELETE");
        assertThat(response.headers().firstValue("Allow")).contains("POST, GET");
    }

    @Test
    void readsTheOptionsThatAClientWrites() throws Exception {
        String query = "method=cm&refine=true&effort=7&keepBetter=true&start=2&base=1&grid=1x1"
                + "&format=matrix-market&dropZeros=true"
                + "&rows=3&inputBase=1&fields=u,v&header=yes&decimal=comma"
                + "&variable=Problem.A&scalar=float32&repeat=4";

        for (String spelling : List.of(
                query,
                query.replace("dropZeros=true", "drop-zeros")
                        .replace("keepBetter", "keep-better")
                        .replace("inputBase", "input-base"))) {
            assertThat(json(server.post(spelling, PATH_OF_THREE))
                            .path("options")
                            .propertyStream()
                            .map(option ->
                                    option.getKey() + "=" + option.getValue().asText()))
                    .contains(query.split("&"));
        }
    }

    @Test
    void takesThousandsOfPathsUpToTheLongestUri() throws Exception {
        assertThat(json(server.post("path=part.mtx&".repeat(4000), "")).path("inputs"))
                .hasSize(4000);
        server.assertProblem(server.post("path=" + "a".repeat(1 << 16), ""), 414, "65536");
    }

    @Test
    void cancelsAWaitingJobAndThenRemovesIt() throws Exception {
        String job = submit();
        assertThat(json(server.get(job)).at("/progress/message").asText()).isEqualTo(NodePool.NO_NODE);
        server.assertProblem(server.get(job + "/permutation"), 409, "queued");

        assertThat(json(server.delete(job)).path("state").asText()).isEqualTo("cancelled");
        assertThat(server.delete(job).statusCode()).isEqualTo(204);
        server.assertProblem(server.delete(job), 404, "no job");
    }

    @Test
    void listsTheNewestJobsFirstInPages() throws Exception {
        List<String> ids = Stream.of(submit(), submit(), submit())
                .map(job -> job.replaceAll(".*/", ""))
                .toList();

        JsonNode first = json(server.get(Api.ORDERINGS + "?limit=2"));
        JsonNode last = json(
                server.get(Api.ORDERINGS + "?limit=2&next=" + first.path("next").asText()));

        assertThat(first.findValuesAsText("id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(last.findValuesAsText("id")).containsExactly(ids.get(0));
        assertThat(last.has("next")).isFalse();
    }

    @Test
    void asksForPatienceWhenTheQueueIsFullEvenOfALargeUpload() throws Exception {
        for (int k = 0; k < QUEUE_LENGTH; k++) {
            submit();
        }

        HttpResponse<String> response = server.post("", "x".repeat(20 << 20));

        server.assertProblem(response, 429, "queue is full");
        assertThat(response.headers().firstValue("Retry-After")).contains("5");
    }

    @Test
    void refusesBeforeTheUploadAClientThatAsksFirst() throws IOException {
        try (Socket socket =
                server.beginPost("grid=0x0", "Expect: 100-continue\r\nContent-Length: 99999999999\r\n\r\n")) {
            assertThat(socket.getInputStream().readNBytes(12))
                    .asString(US_ASCII)
                    .isEqualTo("HTTP/1.1 400");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 99999999999\r\n\r\nbegun",
                "Transfer-Encoding: chunked\r\n\r\n5\r\nbegun\r\n",
                "Content-Type: " + TestServer.FORM + "\r\nContent-Length: 999\r\n\r\n"
                        + "--cut\r\nContent-Disposition: form-data; name=a; filename=a\r\n\r\nbegun and never finished"
            })
    void keepsNothingOfAnUploadThatBreaksOff(String beginning) throws IOException {
        Socket socket = server.beginPost("", beginning);
        await().until(() -> drafts() == 1);

        socket.close();

        await().until(() -> drafts() == 0);
        assertThat(server.data.resolve("jobs")).isEmptyDirectory();
    }

    @Test
    void refusesAFormThatIsNotAllFiles() throws Exception {
        String whole = form("a.mtx", PATH_OF_THREE + "\n".repeat(1 << 20));

        server.assertProblem(server.postForm(form()), 400, "no file");
        server.assertProblem(server.postForm(form("a.mtx", PATH_OF_THREE, "b.mtx", "")), 400, "'b.mtx' is empty");
        server.assertProblem(server.postForm(whole.replace("; filename=\"a.mtx\"", "")), 400, "'file' is no file");
        server.assertProblem(server.postForm(whole.replace("--cut--", "")), 400, "body is broken");
        server.assertProblem(
                server.postForm(whole.replace("Content-Disposition:", "no header")), 400, "body is broken");
        assertThat(server.data.resolve("jobs")).isEmptyDirectory();
    }

    @Test
    void aClientThatIsStillSendingABrokenFormHearsItsRefusal() throws Exception {
        String broken =
                form("a.mtx", PATH_OF_THREE + "\n".repeat(16 << 20)).replace("Content-Disposition:", "no header");

        for (int attempt = 0; attempt < 5; attempt++) {
            server.assertProblem(server.postForm(broken), 400, "body is broken");
        }
    }

    @Test
    void showsNoPathWhenTheStoreFails() throws Exception {
        Path drafts = server.data.resolve("tmp");
        Files.delete(drafts);
        try {
            server.assertProblem(server.post("", PATH_OF_THREE), 500, "job store failed");
        } finally {
            Files.createDirectory(drafts);
        }
    }

    @Test
    void keepCancelsButNeverRemoves() throws Exception {
        String job = TestServer.locationOf(server.post("", TestServer.PATH_OF_THREE));

        for (int times = 0; times < 2; times++) {
            assertThat(TestServer.json(server.delete(job + "?keep"))
                            .path("state")
                            .asText())
                    .isEqualTo("cancelled");
        }
        assertThat(server.delete(job).statusCode()).isEqualTo(204);
    }
}
