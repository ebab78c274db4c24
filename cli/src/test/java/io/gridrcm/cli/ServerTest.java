package io.gridrcm.cli;

import static io.gridrcm.cli.ScriptedServer.answer;
import static io.gridrcm.cli.ScriptedServer.cutOff;
import static io.gridrcm.cli.ScriptedServer.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpHandler;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.cli.internal.engine.JobRequest;
import io.gridrcm.cli.internal.server.ServerAddress;
import io.gridrcm.cli.internal.server.ServerEngine;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Report;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code order --server} to servers that misbehave. */
class ServerTest {
    private static final String UNPARSED = "only the server reads this";
    private static final Job QUEUED = Job.queued("j1", List.of("a.mtx"));
    private static final Job DONE = done("f", false);
    private static final HttpHandler GREETING = answer(200, "{\"nodes\": []}");
    private static final HttpHandler PERMUTATION = answer(200, "1\n2\n0\n"); // as newOfOld

    private static Job done(String format, boolean ownIds) {
        Report envelope = new Report().put("bandwidth", 2).put("profile", 3);
        return QUEUED.done(
                new Report()
                        .put("rows", 3)
                        .put("edges", 2)
                        .put("components", 1)
                        .put("before", envelope)
                        .put("after", envelope)
                        .put("engine", "grid")
                        .put(
                                "seconds",
                                new Report().put("read", 1).put("order", 2).put("total", 3))
                        .put("format", format)
                        .warn(List.of()),
                ownIds);
    }

    @ParameterizedTest
    @CsvSource({"edge-list, false", "gmsh, true"})
    void downloadsAFilesOwnIdsWhetherTheJobStatesOrImpliesThem(String format, boolean stated) throws IOException {
        ObjectNode done = JobJson.MAPPER.valueToTree(done(format, true));
        if (!stated) {
            done.remove("ownIds");
        }
        try (ScriptedServer server = new ScriptedServer(
                GREETING, job(QUEUED), answer(200, done.toString()), PERMUTATION, answer(200, "20\n30\n10\n"))) {
            assertThat(order(server, "-o - --base 1").permutation()).containsExactly(20, 30, 10);
        }
    }

    @Test
    void numbersTheRowsOfAnEdgeListWithoutIdsOfItsOwn() throws IOException {
        try (ScriptedServer server =
                new ScriptedServer(GREETING, job(QUEUED), job(done("edge-list", false)), PERMUTATION)) {
            Run run = order(server, "-o - --base 1 --rows 3 --input-base 1 --fields u,v --variable K --scalar float32");

            assertThat(run.permutation()).containsExactly(3, 1, 2);
            assertThat(server.requests().get(1).line())
                    .contains("&rows=3&inputBase=1&fields=u%2Cv&variable=K&scalar=float32&");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--rows -1, give a whole number from 0",
        "--input-base 2, give a whole number from 0 to 1",
        "--fields u, two or three different columns",
        "--scalar half, unknown scalar type 'half'"
    })
    void refusesABadReadingOptionBeforeAnyRequest(String option, String cause) throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING)) {
            order(server, option).assertRefused(cause);
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void passesTheOptionsOnAndNumbersTheResultItself() throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), job(DONE), PERMUTATION)) {
            Run run = order(server, "-o - --inverse --base 1 --start 2 --method cm --grid 2x3 --repeat 4 --drop-zeros");

            assertThat(run.permutation()).containsExactly(2, 3, 1);
            ScriptedServer.Request submit = server.requests().get(1);
            assertThat(submit.body()).isEqualTo(UNPARSED);
            assertThat(submit.line())
                    .isEqualTo("POST /v1/jobs?kind=order&method=cm&start=2&grid=2x3&base=1"
                            + "&repeat=4&dropZeros=true&name=standard+input");
            assertThat(server.requests()).noneMatch(request -> request.line().startsWith("DELETE"));
        }
    }

    @Test
    void downloadsNothingForAReportAlone() throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), job(DONE))) {
            assertThat(order(server, "--json").json().at("/seconds/order").asDouble())
                    .isEqualTo(2);
            assertThat(server.requests()).hasSize(3);
        }
    }

    @Test
    void waitsOnTheServerAndDownloadsAnArray() throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), job(DONE), PERMUTATION)) {
            assertThat(order(server, "-o -").permutation()).containsExactly(2, 0, 1);
            assertThat(server.lines())
                    .endsWith("GET /v1/jobs/j1?wait=1", "GET /v1/jobs/j1/results/permutation?inverse=true&format=npy");
        }
    }

    @Test
    void repeatsTheKeyWhenTheAnswerIsLost() throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, cutOff("{"), GREETING, job(QUEUED), job(DONE))) {
            assertThat(order(server, "--json").status()).isZero();
            assertThat(server.requests().get(3).key()).isNotBlank();
            assertThat(server.requests().get(3)).isEqualTo(server.requests().get(1));
        }
    }

    @Test
    void givesUpAfterThreeLostAnswers() throws IOException {
        try (ScriptedServer server =
                new ScriptedServer(GREETING, cutOff("{"), GREETING, cutOff("{"), GREETING, cutOff("{"))) {
            Run run = order(server, "--json");
            assertThat(run.status()).isOne();
            assertThat(run.err()).contains("gridrcm jobs list");
            assertThat(server.requests()).hasSize(6);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 507})
    void uploadsOnceToAStoreThatFails(int status) throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, problem(status, "No space left on device"))) {
            assertFails(order(server, "--json"), 1, "No space left on device");
            assertThat(server.requests()).hasSize(2);
        }
    }

    @Test
    void saysOnceWhenAndWhyAnAttemptWasRepeated() throws IOException {
        Job again = QUEUED.withRetry("node a was lost").withAttempts(2);
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), job(again), job(again), job(DONE))) {
            assertThat(order(server, "--json").err())
                    .matches("gridrcm: job j1: attempt 1 was repeated at \\S+Z: node a was lost\\s+");
        }
    }

    @Test
    void namesTheJobWhenItsResultCannotBeWritten(@TempDir Path folder) throws IOException {
        try (ScriptedServer server = new ScriptedServer(
                GREETING, job(QUEUED), job(done("edge-list", true)), PERMUTATION, answer(200, "ann\nbob\ncy\n"))) {
            Run.gridrcm("order", "a.txt", "--data-root-paths", "--server", server.url(), "-o", folder.resolve("p.npy"))
                    .assertRefused("text label", "(job j1)");
        }
    }

    @Test
    void ridesOutAnOutageAndSaysSoOnce() throws IOException {
        try (ScriptedServer server =
                new ScriptedServer(GREETING, job(QUEUED), cutOff("{"), answer(503, "down"), cutOff("{"), job(DONE))) {
            Run run = order(server, "--json");
            assertThat(run.status()).isZero();
            assertThat(run.err()).hasLineCount(1).contains("trying again");
        }
    }

    @Test
    void neverTakesACutOffDownloadForWhole() throws IOException {
        try (ScriptedServer server = new ScriptedServer(
                GREETING, job(QUEUED), job(DONE), cutOff("0\n1\n2"), answer(200, "0\n1\n"), PERMUTATION)) {
            assertThat(order(server, "-o -").permutation()).containsExactly(2, 0, 1);
        }
    }

    @Test
    void submitsAgainWhenTheQueueHasRoom() throws IOException {
        try (ScriptedServer server =
                new ScriptedServer(GREETING, problem(429, "full"), GREETING, job(QUEUED), job(DONE))) {
            Run run = order(server, "--json");
            assertThat(run.status()).isZero();
            assertThat(run.err()).hasLineCount(1).contains("full; waiting for room");
            assertThat(server.requests().get(3).body()).isEqualTo(UNPARSED);
        }
    }

    @Test
    void sendsNothingThatTheServerSaysItWouldRefuse() throws IOException {
        try (ScriptedServer server = new ScriptedServer(
                answer(200, "{\"nodes\":[],\"queueFull\":true}"), answer(200, "{\"nodes\":[],\"maxUploadBytes\":3}"))) {
            Run run = order(server, "--json");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("waiting for room", "takes up to 3 bytes");
            assertThat(server.requests())
                    .extracting(ScriptedServer.Request::line)
                    .containsOnly("GET /v1/cluster");
        }
    }

    @ParameterizedTest
    @CsvSource({"400, 2, no?[2J good", "413, 2, no?[2J good", "403, 1, no?[2J good", "401, 1, GRIDRCM_TOKEN"})
    void aRefusalIsOnePrintableLine(int httpStatus, int exitStatus, String phrase) throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, problem(httpStatus, "no\\u001b[2J good"))) {
            assertFails(order(server, "--json"), exitStatus, phrase);
            assertThat(server.requests()).hasSize(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"BAD_INPUT, 2", "TOO_LARGE, 1", "CLUSTER, 1", "SERVER, 1"})
    void aFailedJobGivesItsCause(ErrorKind kind, int status) throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), job(QUEUED.failed(kind, "the cause")))) {
            Run run = order(server, "-o -");
            assertFails(run, status, "the cause");
            assertThat(run.err()).containsOnlyOnce("job j1");
        }
    }

    @ParameterizedTest
    @CsvSource({"200, <html>", "200, {}", "404, <html>", "301, moved"})
    void sendsNoMatrixToAnotherKindOfServer(int status, String body) throws IOException {
        try (ScriptedServer server = new ScriptedServer(answer(status, body))) {
            assertFails(order(server, "--json"), 1, "does not answer like a GridRCM coordinator");
            assertThat(server.requests()).hasSize(1);
        }
    }

    @Test
    void namesAServerThatCannotBeReached() throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress("127.0.0.1", 0));
            String url = "http://127.0.0.1:" + deaf.getLocalPort();
            assertFails(Run.gridrcm("order", "-", "--server", url), 1, "cannot reach " + url);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1:1",
                "ftp://127.0.0.1",
                "http://",
                "http://127.0.0.1:99999",
                "http://u:secret@127.0.0.1"
            })
    void refusesABadUrl(String url) {
        Run run = Run.gridrcm("order", "-", "--server", url);
        run.assertRefused("--server: ");
        assertThat(run.err()).doesNotContain("secret");
    }

    @Test
    void refusesOptionsThatDoNotGoTogether() throws IOException {
        Run.gridrcm("order", "a.mtx", "--data-root-paths").assertRefused("needs --server");
        try (ScriptedServer server = new ScriptedServer(GREETING)) {
            order(server, "--engine local").assertRefused("--server needs the grid engine");
            order(server, "--data-root-paths").assertRefused("standard input");
            order(server, "absent.mtx").assertRefused("absent.mtx: no such file");
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void sendsTheTokenButNeverShowsItAndGivesUpInTheEnd() throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING, job(QUEUED), problem(503, "who is s3cret?"));
                InputFiles inputs = new InputFiles(List.of(Path.of("a.mtx")), InputStream.nullInputStream())) {
            List<String> notes = new ArrayList<>();
            Engine engine = new ServerEngine(
                    new ServerEngine.Settings(ServerAddress.parse(server.url()), null, true, Duration.ZERO),
                    "s3cret",
                    notes::add);

            assertThatThrownBy(() -> engine.run(
                            new JobRequest(
                                    Kinds.ORDER,
                                    Arguments.NONE,
                                    QUEUED.options(),
                                    1,
                                    Map.of(Operand.MATRIX, inputs),
                                    Map.of()),
                            Listener.NONE))
                    .hasMessageContainingAll("gave up on job j1", "who is ***?");
            assertThat(notes).singleElement().asString().doesNotContain("s3cret");
            assertThat(server.requests())
                    .extracting(ScriptedServer.Request::authorization)
                    .containsOnly("Bearer s3cret");
        }
    }

    private static Run order(ScriptedServer server, String options) {
        return Run.withInput(UNPARSED, "order", "-", List.of(options.split(" ")), "--server", server.url() + "/");
    }

    private static void assertFails(Run run, int status, String phrase) {
        assertThat(run.err()).hasLineCount(1).contains(phrase);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(status);
    }

    private static HttpHandler problem(int status, String detail) {
        return answer(status, "{\"detail\": \"" + detail + "\"}");
    }
}
