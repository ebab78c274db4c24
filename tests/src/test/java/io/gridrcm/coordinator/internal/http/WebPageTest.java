package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.queue.QueueLimits;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebPageTest {
    @Test
    void servesThePageUnderItsPolicyAndNothingElseOfTheJar(@TempDir Path folder) throws Exception {
        try (TestServer server = new TestServer(folder.resolve("data"), QueueLimits.DEFAULTS, null)) {
            for (String path : List.of("/", "/page/main.js", "/page/theme.css", "/page/logo.svg")) {
                HttpResponse<String> response = server.get(path);
                assertThat(response.statusCode()).as(path).isEqualTo(200);
                assertThat(response.headers()
                                .firstValue("Content-Security-Policy")
                                .orElseThrow())
                        .contains("default-src 'none'", "frame-ancestors 'none'")
                        .doesNotContain("unsafe");
            }
            for (String name : List.of("absent.js", "..%2Fopenapi.json", "..%2Fpage%2Fmain.js")) {
                server.assertProblem(server.get("/page/" + name), 404, "the page has no file");
            }
        }
    }
}
