package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.PATH_OF_THREE;
import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Waiting, filtering, arrays and keys, as a script and as {@code gridrcm jobs} use them. */
class JobRequestsTest {
    private static final String ENDLESS = "refine&effort=100000&repeat=1000";

    /** Its ids fill more than one stretch of the store. */
    private static final String STAR = IntStream.range(1, 8000)
            .mapToObj(leaf -> "5000000000 " + (5_000_000_000L + 7 * leaf) + "\n")
            .collect(Collectors.joining());

    @TempDir
    static Path folder;

    private static TestServer server;

    @BeforeAll
    static void start() throws IOException {
        server = TestServer.withNode(folder.resolve("data"), folder);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void aWaitEndsWithTheJobOrWithItsTime() throws Exception {
        String quick = locationOf(server.post("", PATH_OF_THREE));
        assertThat(json(server.get(quick + "?wait=200")).path("state").asText()).isEqualTo("done");

        String endless = locationOf(server.post(ENDLESS, STAR));
        assertThat(json(server.get(endless + "?wait=1")).has("endedAt")).isFalse();
        assertThat(jobs("cancel", idOf(endless))).isEqualTo("cancelled job " + idOf(endless) + "\n");

        assertThat(json(server.get(Api.ORDERINGS + "?state=cancelled,queued")).findValuesAsText("id"))
                .contains(idOf(endless))
                .doesNotContain(idOf(quick));
        assertThat(jobs("list", "--state", "done")).contains(idOf(quick)).doesNotContain(idOf(endless));
        assertThat(jobs("show", idOf(quick))).contains("done", "bandwidth  2 -> 1");
        jobs("delete", idOf(quick));
        server.assertProblem(server.get(quick + "?wait=200"), 404, "no job");
    }

    @ParameterizedTest
    @CsvSource({"false, 0, false", "false, 1, true", "true, 0, false", "true, 1, true"})
    void anArrayIsWhatALocalRunWrites(boolean ownIds, String base, boolean inverse) throws Exception {
        Path matrix = Files.writeString(folder.resolve("matrix"), ownIds ? STAR : PATH_OF_THREE);
        String job = locationOf(server.post("path=matrix", ""));
        Path local = folder.resolve("local.npy");
        Path fetched = folder.resolve("fetched.npy");
        gridrcm(Stream.of("order", matrix.toString(), "-o", local.toString(), "--base", base, "--inverse=" + inverse));
        jobs("fetch", idOf(job), "-o", fetched.toString(), "--base", base, "--inverse=" + inverse);

        assertThat(fetched).hasSameBinaryContentAs(local);
        String array = job + "/permutation?format=npy&base=" + base + "&inverse=" + inverse;
        assertThat(server.download(array, folder.resolve("served.npy"))).hasSameBinaryContentAs(local);
    }

    @Test
    void refusesWhatItCannotServe() throws Exception {
        String job = locationOf(server.post("format=edge-list", "ann bob\nbob cy\n"));
        server.ended(job);

        server.assertProblem(server.get(job + "/permutation?format=npy"), 400, "text label");
        server.assertProblem(server.get(job + "/permutation?format=csv"), 400, "neither text nor npy");
        server.assertProblem(server.get(job + "?wait=-1"), 400, "wait cannot be '-1'");
        server.assertProblem(server.get(Api.ORDERINGS + "?state=lost"), 400, "state: ", "lost");
    }

    @Test
    void aRepeatedKeyGetsTheFirstJob() throws Exception {
        String first = locationOf(submit("k1", PATH_OF_THREE));

        assertThat(locationOf(submit("k1", PATH_OF_THREE))).isEqualTo(first);
        assertThat(locationOf(submit("k2", PATH_OF_THREE))).isNotEqualTo(first);
        server.assertProblem(submit("k1", "1 2\n"), 422, idOf(first));
        server.assertProblem(submit("k".repeat(256), PATH_OF_THREE), 400, "Idempotency-Key");
    }

    private static HttpResponse<String> submit(String key, String matrix) throws Exception {
        return server.send(
                server.request(Api.ORDERINGS).header("Idempotency-Key", key).POST(BodyPublishers.ofString(matrix)));
    }

    private static String idOf(String location) {
        return location.substring(location.lastIndexOf('/') + 1);
    }

    private static String jobs(String... words) {
        return gridrcm(Stream.of(Stream.of("jobs"), Stream.of(words), Stream.of("--server", server.url()))
                .flatMap(part -> part));
    }

    private static String gridrcm(Stream<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = Main.run(words.toArray(String[]::new), InputStream.nullInputStream(), out, out);
        assertThat(status).as(out.toString(UTF_8)).isZero();
        return out.toString(UTF_8);
    }
}
