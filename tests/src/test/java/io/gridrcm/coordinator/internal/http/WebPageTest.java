package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.formats.Formats;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebPageTest {
    @Test
    void offersEveryFormat() throws IOException {
        try (InputStream page = WebPage.class.getResourceAsStream("page/index.html")) {
            String html = new String(Objects.requireNonNull(page).readAllBytes(), StandardCharsets.UTF_8);
            int list = html.indexOf("<select name=\"format\">");

            assertThat(Pattern.compile("value=\"([^\"]+)\"")
                            .matcher(html.substring(list, html.indexOf("</select>", list)))
                            .results()
                            .map(option -> option.group(1)))
                    .containsExactlyInAnyOrderElementsOf(Formats.names());
        }
    }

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
