package io.gridrcm.cli;

import static io.gridrcm.cli.ScriptedServer.answer;
import static io.gridrcm.cli.ScriptedServer.job;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.queue.Jobs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code jobs} to a server of the first release, which lists no features. */
class JobsTest {
    private static final HttpHandler GREETING = answer(200, "{\"nodes\": []}");
    private static final Job LIVE =
            Job.queued("j1", List.of("a\033[2J.mtx")).with(JobState.QUEUED, JobProgress.waiting("no node"));

    @Test
    void readsOnToTheLastPage() throws IOException {
        try (ScriptedServer server = new ScriptedServer(page(LIVE.cancelled(), "ab"), page(LIVE.cancelled(), null))) {
            assertThat(jobs(server, "list --state cancelled").out())
                    .hasLineCount(3)
                    .contains("j1  cancelled", "a?[2J.mtx");
            assertThat(server.lines())
                    .containsExactly(
                            "GET /v1/jobs?limit=50&state=cancelled", "GET /v1/jobs?limit=50&state=cancelled&next=ab");
        }
    }

    @Test
    void showsWhyAJobWaitsAndThatItWasRepeated() throws IOException {
        try (ScriptedServer server = new ScriptedServer(job(LIVE.withAttempts(2)))) {
            assertThat(jobs(server, "show j1").out()).contains("queued: no node", "attempt 1 was repeated");
        }
    }

    @Test
    void deletesNoLiveJob() throws IOException {
        try (ScriptedServer server = new ScriptedServer(job(LIVE))) {
            assertThat(jobs(server, "delete j1"))
                    .isEqualTo(new Run(1, "", "gridrcm: job j1 is queued; cancel it first\n"));
            assertThat(server.lines()).containsExactly("GET /v1/jobs/j1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show ../cluster   | is no job's id
            list --state lost | is no state
            list --limit 0    | a whole number from 1
            lisst             | is no command; did you mean list?
            fetch             | ID
            """)
    void badUsageSendsNothing(String words, String cause) throws IOException {
        try (ScriptedServer server = new ScriptedServer(GREETING)) {
            jobs(server, words).assertRefused(cause);
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void helpReachesASubcommand() {
        assertThat(Run.gridrcm("help", "jobs", "fetch").out()).contains("gridrcm jobs fetch", "--inverse");
        Run.gridrcm("jobs").assertRefused("gridrcm jobs --help");
    }

    @Test
    @Timeout(120)
    void aSignalClearsTheProgressBarAndLeavesAFetchedJobAlone() throws IOException {
        try (ScriptedServer server = new ScriptedServer(job(LIVE))) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process client = new ProcessBuilder(
                            java,
                            "-Dgridrcm.terminal=true",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "jobs",
                            "fetch",
                            "j1",
                            "--server",
                            server.url())
                    .start();
            try (InputStream screen = client.getErrorStream()) {
                for (int next = screen.read(); next != '%'; next = screen.read()) {
                    assertThat(next).as("a bar is drawn before the client ends").isNotNegative();
                }
                client.toHandle().destroy();
                assertThat(screen).asString(UTF_8).endsWith("\r\033[K");
            } finally {
                client.destroyForcibly();
            }
            assertThat(server.lines()).allMatch(line -> line.startsWith("GET"));
        }
    }

    private static Run jobs(ScriptedServer server, String words) {
        return Run.gridrcm("jobs", List.of(words.split(" ")), "--server", server.url());
    }

    private static HttpHandler page(Job job, @Nullable String next) throws IOException {
        return answer(200, JobJson.MAPPER.writeValueAsString(new Jobs.Page(List.of(job), next)));
    }
}
