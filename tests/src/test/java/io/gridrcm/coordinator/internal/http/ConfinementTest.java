package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.PATH_OF_THREE;
import static io.gridrcm.coordinator.internal.http.TestServer.form;
import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No id, name or link leads out of the data folder or the data root, both of which lie beside {@code outside}. */
class ConfinementTest {
    private static Path folder;
    private static Path outside;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        outside = Files.createDirectory(folder.resolve("outside"));
        Path root = Files.createDirectory(folder.resolve("root"));
        Files.createSymbolicLink(root.resolve("file.mtx"), Files.writeString(outside.resolve("a.mtx"), PATH_OF_THREE));
        Files.createSymbolicLink(root.resolve("folder"), Path.of("../outside"));
        Files.createSymbolicLink(root.resolve("alias.mtx"), Files.writeString(root.resolve("b.mtx"), PATH_OF_THREE));
        server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, new DataRoot(root));
        Node.attach(server.coordinator.system(), new NodeSettings(1, new DataRoot(root), 0));
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside/a.mtx", "%2E%2E%2Foutside%2Fa.mtx", "file.mtx", "folder/a.mtx"})
    void noPathLeavesTheDataRoot(String path) throws Exception {
        server.assertProblem(server.post("path=" + path, ""), 400, "data root");
    }

    @Test
    void aLinkWithinTheDataRootIsFollowed() throws Exception {
        assertThat(done(server.post("path=alias.mtx", ""))).matches("/v1/orderings/[0-9a-f]{32}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..%2F..%2Foutside", "..%2Ftmp", "%00"})
    void anIdIsNoPath(String id) throws Exception {
        server.assertProblem(server.get(Api.ORDERINGS + "/" + id), 404, "no job");
        server.assertProblem(server.delete(Api.ORDERINGS + "/" + id), 404, "no job");
        assertThat(outside.resolve("a.mtx")).exists();
    }

    @Test
    void aFilesNameIsNoPath() throws Exception {
        done(server.post("name=../../../outside/escaped", PATH_OF_THREE));
        done(server.postForm(form("../../../outside/escaped", PATH_OF_THREE)));
        done(server.postForm(form(outside.resolve("escaped").toString(), PATH_OF_THREE)));

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.map(Path::toString).toList()).noneMatch(file -> file.contains("escaped"));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 409", "old-of-new.bin, 500"})
    void aLinkInTheDataFolderIsNeitherReadNorDeletedThrough(String name, int status) throws Exception {
        String job = done(server.post("", PATH_OF_THREE));
        String id = job.replaceAll(".*/", "");
        Path stored = server.data.resolve("jobs").resolve(id).resolve(name);
        Path moved = Files.move(stored, outside.resolve(id));
        Files.createSymbolicLink(stored, moved);

        server.assertProblem(server.get(job + "/permutation"), status, "missing");
        assertThat(server.delete(job).statusCode()).isEqualTo(204);
        assertThat(name.isEmpty() ? moved.resolve("old-of-new.bin") : moved).isNotEmptyFile();
    }

    private static String done(HttpResponse<String> accepted) {
        String job = locationOf(accepted);
        assertThat(server.ended(job).path("state").asText()).isEqualTo("done");
        return job;
    }
}
