package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.queue.QueueLimits;
import java.io.File;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A named pipe in the place of an upload's file holds up its sync for as long as the test likes. */
@EnabledOnOs(OS.LINUX)
class SlowDiskTest {
    private static final int THREADS = 16;

    @Test
    void answersReadsWhileEveryWriterWaitsForTheDisk(@TempDir Path folder) throws Exception {
        List<Socket> uploads = new ArrayList<>();
        try (TestServer server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, null)) {
            String job = TestServer.locationOf(server.post("", TestServer.PATH_OF_THREE));
            while (uploads.size() < THREADS) {
                uploads.add(server.beginPost("", "Content-Length: 2\r\n\r\nx"));
            }
            List<File> parts = await().atMost(Duration.ofMinutes(1))
                    .until(() -> partsIn(server.data), begun -> begun.size() == THREADS);
            for (File part : parts) {
                Files.delete(part.toPath());
                assertThat(new ProcessBuilder("mkfifo", part.toString()).start().waitFor())
                        .isZero();
            }
            try {
                for (Socket upload : uploads) {
                    upload.getOutputStream().write("x".getBytes(US_ASCII));
                }
                await().atMost(Duration.ofMinutes(1)).until(() -> threadsThatSync() == THREADS);

                for (String read : List.of("/health", "/metrics", "/v1/cluster", Api.ORDERINGS, job)) {
                    assertThat(server.send(server.request(read).timeout(Duration.ofMinutes(1)))
                                    .statusCode())
                            .isEqualTo(200);
                }
            } finally {
                for (File part : parts) {
                    new RandomAccessFile(part, "rw").close();
                }
                for (Socket upload : uploads) {
                    TestServer.statusOn(upload);
                    upload.close();
                }
            }
        }
    }

    private static List<File> partsIn(Path data) {
        return Stream.of(data.resolve("tmp").toFile().listFiles())
                .map(draft -> new File(draft, "input-0"))
                .filter(part -> part.length() > 0)
                .toList();
    }

    private static long threadsThatSync() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack ->
                        Stream.of(stack).anyMatch(frame -> frame.toString().contains("Disk.sync")))
                .count();
    }
}
