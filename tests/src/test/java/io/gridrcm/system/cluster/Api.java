package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.internal.report.Report;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** A coordinator's HTTP API as a script would use it, sharing no logic with the product's client. */
final class Api {
    private static final String ORDERINGS = "/v1/orderings";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;

    Api(String url) {
        this.url = url;
    }

    String url() {
        return url;
    }

    /** Returns the job's id. An empty matrix goes with {@code path=} in the query. */
    String submit(String query, String matrix) throws IOException {
        String job = send(request(ORDERINGS + "?" + query).POST(HttpRequest.BodyPublishers.ofString(matrix)), 202);
        return JobJson.MAPPER.readValue(job, Job.class).id();
    }

    Job job(String id) throws IOException {
        return JobJson.MAPPER.readValue(get(ORDERINGS + "/" + id), Job.class);
    }

    /** Waits for a job with that input, which a client is about to submit, and returns its id. */
    String awaitJobOn(String input) throws IOException {
        Jvm.until("a job reads " + input, () -> jobOn(input).isPresent());
        return jobOn(input).orElseThrow();
    }

    Job await(String id, Predicate<Job> condition) throws IOException {
        Jvm.until("job " + id + " moves on", () -> condition.test(job(id)));
        return job(id);
    }

    Job awaitEnd(String id) throws IOException {
        return await(id, job -> job.state().hasEnded());
    }

    /** Waits for the job, which must succeed. */
    Report report(String id) throws IOException {
        Job job = awaitEnd(id);
        assertThat(job.state()).as(job.toString()).isEqualTo(JobState.DONE);
        return Objects.requireNonNull(job.report());
    }

    /** Waits for the job, which must succeed. */
    int[] oldOfNew(String id) throws IOException {
        report(id);
        return get(ORDERINGS + "/" + id + "/permutation")
                .lines()
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    void awaitNodes(int count) {
        Jvm.until(
                count + " nodes are listed",
                () -> JobJson.MAPPER.readTree(get("/v1/cluster")).path("nodes").size() == count);
    }

    String get(String path) throws IOException {
        return send(request(path), 200);
    }

    private Optional<String> jobOn(String input) throws IOException {
        return JobJson.MAPPER.readTree(get(ORDERINGS)).findParents("inputs").stream()
                .filter(job -> job.at("/inputs/0").asText().endsWith(input))
                .map(job -> job.path("id").asText())
                .findFirst();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path));
    }

    private String send(HttpRequest.Builder request, int status) throws IOException {
        try {
            HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response::body).isEqualTo(status);
            return response.body();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
