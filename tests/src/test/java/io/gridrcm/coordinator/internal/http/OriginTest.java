package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.statusOn;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.queue.QueueLimits;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a browser sends to a server without a token, for that server's own page and for others. */
class OriginTest {
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, null);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:8080, Origin: http://127.0.0.1:8080",
        "LocalHost:9000, Origin: http://localhost:9000",
        "localhost,      Origin: http://localhost",
        "[::1]:8080,     Origin: http://[::1]:8080",
        "localhost:8080, Sec-Fetch-Site: same-origin",
        "localhost:8080, Sec-Fetch-Site: none"
    })
    void servesItsOwnPage(String host, String header) throws IOException {
        assertThat(status("POST /v1/orderings?path=a.mtx", host, header)).isEqualTo(202);
        assertThat(status("GET /v1/orderings", host, header)).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, Origin: http://other.example",
        "localhost:8080, Origin: http://localhost:3000",
        "localhost:8080, Origin: https://localhost:8080",
        "localhost:8080, Origin: null",
        "localhost:8080, Sec-Fetch-Site: cross-site",
        "localhost:8080, Sec-Fetch-Site: same-site",
        "rebound.example:8080, Origin: http://rebound.example:8080",
        "rebound.example:8080, Sec-Fetch-Site: same-origin",
        "localhost.rebound.example, Accept: */*",
        "127.0.0.1.rebound.example, Accept: */*"
    })
    void refusesAnotherOriginAndAReboundName(String host, String header) throws Exception {
        assertThat(status("POST /v1/orderings?path=refused.mtx", host, header)).isEqualTo(403);
        assertThat(status("GET /v1/orderings", host, header)).isEqualTo(403);
        assertThat(status("GET /metrics", host, header)).isEqualTo(403);
        assertThat(server.get(Api.ORDERINGS).body()).doesNotContain("refused.mtx");
    }

    private static int status(String line, String host, String header) throws IOException {
        try (Socket socket = server.begin(line + " HTTP/1.1\r\nHost: " + host + "\r\n" + header + "\r\n\r\n")) {
            return statusOn(socket);
        }
    }
}
