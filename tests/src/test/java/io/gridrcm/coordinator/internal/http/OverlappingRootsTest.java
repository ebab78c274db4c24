package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import io.gridrcm.system.simulation.WatchedDisk;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on nodes whose data root is their output root too. */
class OverlappingRootsTest {
    private static final String REAL = "%%MatrixMarket matrix coordinate real general\n";
    private static final String A = REAL + "3 3 2\n1 3 1.5\n3 2 -4\n";
    private static final String PERMUTE = "kind=permute&permutation-path=p.txt&";

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void makeRoot() throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Files.writeString(Files.createDirectory(root.resolve("in")).resolve("a0.mtx"), A);
        Files.writeString(root.resolve("p.txt"), "2\n0\n1\n");
    }

    @Test
    void anOutputIsNoInputAndLiesInNoInputFolder() throws Exception {
        Files.createSymbolicLink(root.resolve("alias"), Path.of("in"));
        try (TestServer server = TestServer.withNode(folder.resolve("data"), root)) {
            assertFails(server, PERMUTE + "path=in&output=in/b.mtx", "bad-input", "lie in the input folder in");
            assertFails(server, "matrix&path=alias&output=in/b.mtx", "bad-input", "lie in the input folder alias");
            for (String output : new String[] {"in/a0.mtx", "alias/a0.mtx", "in/a%7B%7D.mtx&slices=2"}) {
                assertFails(
                        server,
                        PERMUTE + "path=in/a0.mtx&overwrite=true&output=" + output,
                        "bad-input",
                        "would overwrite the input in/a0.mtx");
            }
            assertThat(root.resolve("in").toFile().list()).containsExactly("a0.mtx");
            assertThat(root.resolve("in/a0.mtx")).hasContent(A);

            server.done(server.postJob(PERMUTE + "path=in/a0.mtx&output=in/b.mtx"));
        }
    }

    @Test
    void aJobReadsTheFilesThatItsFolderHeldWhenItWasAccepted() throws Exception {
        String job;
        try (TestServer server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, new DataRoot(root))) {
            job = locationOf(server.postJob(PERMUTE + "path=in"));
        }
        Files.writeString(root.resolve("in/late.mtx"), REAL + "3 3 1\n2 2 7\n");

        try (TestServer server = TestServer.withNode(folder.resolve("data"), root)) {
            server.ended(job);
            assertThat(server.entriesOf(job)).containsExactly("1 3 -4.0", "2 1 1.5");
        }
    }

    @Test
    void aJobWhoseFilesWereSlicedAnewFails() throws Exception {
        try (TestServer server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, new DataRoot(root))) {
            String job = locationOf(server.postJob(PERMUTE + "path=in/a0.mtx"));
            Files.writeString(root.resolve("in/a0.mtx"), REAL + "3 3 1\n1 3 1.5\n");
            Node.attach(server.coordinator.system(), new NodeSettings(1, new DataRoot(root), 0));

            assertThat(server.ended(job).path("error").asText()).startsWith("in/a0.mtx: has changed since");
        }
    }

    @Test
    void aSetReplacesTheWholeEarlierOneAndKeepsItsMode() throws Exception {
        Path out = Files.createDirectory(root.resolve("out"));
        String slices = PERMUTE + "path=in&overwrite=true&output=out/s%7B%7D.mtx&slices=";
        try (TestServer server = TestServer.withNode(folder.resolve("data"), root)) {
            server.done(server.postJob(slices + 3));
            Files.setPosixFilePermissions(out.resolve("s1.mtx"), PosixFilePermissions.fromString("rw-------"));
            server.done(server.postJob(slices + 2));
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out.resolve("s1.mtx"))))
                .isEqualTo("rw-------");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("s0.mtx", "s1.mtx");
    }

    @Test
    void aFullOutputRootIsTheServersFaultWheneverItFills() throws Exception {
        AtomicInteger room = new AtomicInteger();
        WatchedDisk disk = new WatchedDisk(() -> {
            if (room.getAndDecrement() == 0) {
                throw new FileSystemException(root.toString(), null, "No space left on device");
            }
        });
        try (TestServer server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, null)) {
            Node.attach(
                    server.coordinator.system(),
                    new NodeSettings(1, new DataRoot(root), new OutputRoot(disk.watch(root)), 0));
            for (int changes : new int[] {0, 2, 3, 6}) {
                room.set(changes);
                assertFails(server, PERMUTE + "path=in&output=b.mtx", "server", "b.mtx: cannot be written: no space");
            }
        }
    }

    private static void assertFails(TestServer server, String query, String kind, String cause) throws Exception {
        JsonNode job = server.ended(locationOf(server.postJob(query)));
        assertThat(job.path("error").asText()).as(job.toString()).contains(cause);
        assertThat(job.path("errorKind").asText()).isEqualTo(kind);
        assertThat(job.path("attempts").asInt()).isEqualTo(1);
    }
}
