package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import io.gridrcm.system.OrderReport;
import io.gridrcm.system.TestHome;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A coordinator's HTTP API as a script would use it, sharing no logic with the product's client. */
final class Api {
    private static final String ORDERINGS = "/v1/orderings";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String token;

    Api(String url) {
        this(url, TestHome.TOKEN);
    }

    Api(String url, String token) {
        this.url = url;
        this.token = token;
    }

    String url() {
        return url;
    }

    /** Returns the job's id. An empty matrix goes with {@code path=} in the query. */
    String submit(String query, String matrix) throws IOException {
        return submit(query, matrix.getBytes(StandardCharsets.UTF_8));
    }

    String submit(String query, byte[] file) throws IOException {
        return JobJson.MAPPER.readValue(post(query, file, 202), Job.class).id();
    }

    /** Submits under an idempotency key. */
    String submit(String query, byte[] file, String key) throws IOException {
        HttpRequest.Builder post = request(ORDERINGS + "?" + query)
                .header("Idempotency-Key", key)
                .POST(HttpRequest.BodyPublishers.ofByteArray(file));
        return JobJson.MAPPER.readValue(send(post, 202), Job.class).id();
    }

    /** Cancels the job unless it has ended, and never removes it. */
    void cancel(String id) throws IOException {
        send(request(ORDERINGS + "/" + id + "?keep=true").DELETE(), 200);
    }

    /** Returns the answer, which must have that status. */
    String post(String query, byte[] file, int status) throws IOException {
        return send(request(ORDERINGS + "?" + query).POST(HttpRequest.BodyPublishers.ofByteArray(file)), status);
    }

    /** Returns whether this cancelled the job. Otherwise it had ended, and is now removed. */
    boolean delete(String id) throws IOException {
        return !send(request(ORDERINGS + "/" + id).DELETE(), 200, 204).isEmpty();
    }

    /** The ids of the newest thousand jobs. */
    List<String> ids() throws IOException {
        return JobJson.MAPPER.readTree(get(ORDERINGS + "?limit=1000")).findValuesAsText("id");
    }

    List<NodeStatus> nodes() throws IOException {
        return List.of(JobJson.MAPPER.treeToValue(
                JobJson.MAPPER.readTree(get("/v1/cluster")).path("nodes"), NodeStatus[].class));
    }

    /** Waits until a coordinator that is starting answers. */
    void awaitHealth() {
        Jvm.until("the API answers", () -> {
            try {
                return !get("/health").isEmpty();
            } catch (IOException notYet) {
                return false;
            }
        });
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
    OrderReport report(String id) throws IOException {
        Job job = awaitEnd(id);
        assertThat(job.state()).as(job.toString()).isEqualTo(JobState.DONE);
        return OrderReport.of(job.report());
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
        Jvm.until(count + " nodes are listed", () -> nodes().size() == count);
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

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).header("Authorization", "Bearer " + token);
    }

    private String send(HttpRequest.Builder request, Integer... statuses) throws IOException {
        try {
            HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response::body).isIn(List.of(statuses));
            return response.body();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
