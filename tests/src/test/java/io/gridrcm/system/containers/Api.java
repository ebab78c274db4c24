package io.gridrcm.system.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;

/** A coordinator's HTTP API, as a client with none of the project's classes sees it. */
record Api(URI server, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    JsonNode nodes() throws IOException, InterruptedException {
        return JSON.readTree(send(request("/v1/cluster"), 200)).required("nodes");
    }

    /** Returns the new job's id. */
    String submit(Path matrix, String query) throws IOException, InterruptedException {
        HttpRequest.Builder upload = request("/v1/orderings?" + query).POST(HttpRequest.BodyPublishers.ofFile(matrix));
        return JSON.readTree(send(upload, 202)).required("id").asText();
    }

    JsonNode job(String id) throws IOException, InterruptedException {
        return JSON.readTree(send(request("/v1/orderings/" + id), 200));
    }

    /** Waits for a job to end, and fails unless it is done. */
    JsonNode awaitDone(String id) {
        JsonNode job = await().atMost(ContainerCluster.TIMEOUT)
                .until(() -> job(id), seen -> !seen.required("state").asText().matches("queued|running"));
        assertThat(job.required("state").asText()).as("%s", job).isEqualTo("done");
        return job;
    }

    String permutation(String id) throws IOException, InterruptedException {
        return send(request("/v1/orderings/" + id + "/permutation"), 200);
    }

    int statusWithoutToken(String path) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(server.resolve(path)).build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.resolve(path)).header("Authorization", "Bearer " + token);
    }

    private static String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response::body).isEqualTo(status);
        return response.body();
    }
}
