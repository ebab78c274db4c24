package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.node.internal.membership.Node;
import io.gridrcm.node.internal.membership.NodeSettings;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.system.TestHome;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A coordinator with its API on a free loopback port, and a client for it. */
final class TestServer implements AutoCloseable {
    static final String PATH_OF_THREE = "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 3\n3 2\n";
    static final String FORM = "multipart/form-data; boundary=cut";

    final Coordinator coordinator;
    final Path data;
    final ApiSettings settings;
    private final ApiServer server;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    TestServer(Path data, QueueLimits limits, @Nullable DataRoot root) throws IOException {
        this(
                data,
                new ApiSettings(Endpoint.anyLoopbackPort(), null, new ApiToken(TestHome.TOKEN), root, Long.MAX_VALUE),
                limits);
    }

    TestServer(Path data, ApiSettings settings, QueueLimits limits) throws IOException {
        this.data = data;
        this.settings = settings;
        coordinator = new Coordinator(Endpoint.anyLoopbackPort(), data, limits, 1);
        server = new ApiServer(coordinator, settings);
    }

    /** With a node in this process, which has that folder as its data root and its output root. */
    static TestServer withNode(Path data, Path matrices) throws IOException {
        DataRoot root = new DataRoot(matrices);
        TestServer server = new TestServer(data, QueueLimits.DEFAULTS, root);
        Node.attach(server.coordinator.system(), new NodeSettings(1, root, new OutputRoot(matrices), 0));
        return server;
    }

    /** A form of files, each given as its name and then its content. */
    static String form(String... files) {
        StringBuilder form = new StringBuilder();
        for (int k = 0; k < files.length; k += 2) {
            form.append(
                    "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + files[k] + "\"\r\n\r\n");
            form.append(files[k + 1]).append("\r\n");
        }
        return form + "--cut--\r\n";
    }

    /** A form of files, each given as its field and then its content. */
    static String fields(String... files) {
        StringBuilder form = new StringBuilder();
        for (int k = 0; k < files.length; k += 2) {
            form.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s.txt\"\r\n\r\n%s\r\n"
                    .formatted(files[k], files[k], files[k + 1]));
        }
        return form + "--cut--\r\n";
    }

    static JsonNode json(HttpResponse<String> response) throws IOException {
        return JobJson.MAPPER.readTree(response.body());
    }

    String url() {
        return "http://" + server.endpoint();
    }

    HttpRequest.Builder request(String target) {
        return anonymous(target).header("Authorization", TestHome.AUTHORIZATION);
    }

    HttpRequest.Builder anonymous(String target) {
        return HttpRequest.newBuilder(URI.create(url() + target));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), BodyHandlers.ofString());
    }

    HttpResponse<String> get(String target) throws Exception {
        return send(request(target));
    }

    HttpResponse<String> delete(String target) throws Exception {
        return send(request(target).DELETE());
    }

    /** Under the content type that curl gives a body by default. */
    HttpResponse<String> post(String query, String body) throws Exception {
        return post(query, "application/x-www-form-urlencoded", BodyPublishers.ofString(body));
    }

    HttpResponse<String> postForm(String form) throws Exception {
        return post("", FORM, BodyPublishers.ofString(form));
    }

    HttpResponse<String> post(String query, String type, BodyPublisher body) throws Exception {
        return send(request(Api.ORDERINGS + "?" + query)
                .header("Content-Type", type)
                .POST(body));
    }

    /** With a form of those {@link #fields}, or with no body. */
    HttpResponse<String> postJob(String query, String... files) throws Exception {
        return send(jobRequest(query, files));
    }

    HttpRequest.Builder jobRequest(String query, String... files) {
        HttpRequest.Builder request = request(Api.JOBS + "?" + query);
        return files.length == 0
                ? request.POST(BodyPublishers.noBody())
                : request.header("Content-Type", FORM).POST(BodyPublishers.ofString(fields(files)));
    }

    Path download(String target, Path file) throws Exception {
        Files.deleteIfExists(file);
        HttpResponse<Path> response = client.send(request(target).build(), BodyHandlers.ofFile(file));
        assertThat(response.statusCode()).isEqualTo(200);
        return file;
    }

    /** Begins a submission that an HTTP client would not make. */
    Socket beginPost(String query, String headersAndBody) throws IOException {
        return begin("POST " + Api.ORDERINGS + "?" + query + " HTTP/1.1\r\nHost: " + server.endpoint()
                + "\r\nAuthorization: " + TestHome.AUTHORIZATION + "\r\n" + headersAndBody);
    }

    /** Sends the text as it stands. */
    Socket begin(String request) throws IOException {
        Socket socket = new Socket(server.endpoint().host(), server.endpoint().port());
        socket.setSoTimeout((int) Duration.ofMinutes(1).toMillis());
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        return socket;
    }

    static int statusOn(Socket socket) throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), US_ASCII);
        return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }

    /** Sends mebibytes, as chunks or bare, and returns how many went out before the server hung up. */
    static int mebibytesTaken(Socket socket, boolean chunked, int offered) {
        String mebibyte = "x".repeat(1 << 20);
        byte[] piece = (chunked ? "100000\r\n" + mebibyte + "\r\n" : mebibyte).getBytes(US_ASCII);
        for (int sent = 0; sent < offered; sent++) {
            try {
                socket.getOutputStream().write(piece);
            } catch (IOException hungUp) {
                return sent;
            }
        }
        return offered;
    }

    static String locationOf(HttpResponse<String> accepted) {
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(202);
        return accepted.headers().firstValue("Location").orElseThrow();
    }

    JsonNode ended(String location) {
        return await().atMost(Duration.ofMinutes(1)).until(() -> json(get(location)), job -> job.has("endedAt"));
    }

    /** Returns the job's location, once it is done. */
    String done(HttpResponse<String> accepted) throws Exception {
        String location = locationOf(accepted);
        JsonNode job = json(get(location + "?wait=60"));
        assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("done");
        return location;
    }

    /** The entries of a job's real matrix, each as its row, its column and its value. */
    List<String> entriesOf(String location) throws Exception {
        return entriesIn(get(location + "/results/matrix").body());
    }

    static List<String> entriesIn(String matrixMarket) {
        return matrixMarket
                .lines()
                .filter(line -> !line.startsWith("%"))
                .skip(1)
                .map(line -> line.split(" "))
                .map(entry -> entry[0] + " " + entry[1] + " " + Double.parseDouble(entry[2]))
                .toList();
    }

    void assertProblem(HttpResponse<String> response, int status, String... words) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(json(response).path("status").asInt()).isEqualTo(status);
        assertThat(json(response).path("detail").asText())
                .contains(words)
                .doesNotContain(data.getParent().toString());
    }

    @Override
    public void close() throws IOException {
        server.close();
        coordinator.close();
    }
}
