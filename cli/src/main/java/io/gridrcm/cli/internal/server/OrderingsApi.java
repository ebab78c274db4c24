package io.gridrcm.cli.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.TemporaryFiles;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongToDoubleFunction;

/** The coordinator's routes, one try at a time. They fail as {@link Connection} says. */
final class OrderingsApi {
    private static final String ORDERINGS = "/v1/orderings";
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The server answers an upload only once it is safe on disk. */
    private static final Duration UPLOAD_SILENCE = Duration.ofMinutes(5);

    private final Connection connection;

    private interface FileReader<T> {
        T read(Path copy) throws IOException;
    }

    OrderingsApi(Connection connection) {
        this.connection = connection;
    }

    /** Finds what would refuse an upload before it begins. The server hangs up on a large one, and is not heard. */
    void askLeaveFor(UploadBody upload) throws IOException {
        JsonNode cluster = ask(connection.request("/v1/cluster"));
        if (!cluster.path("nodes").isArray()) {
            throw connection.notGridRcm("/v1/cluster lists no nodes");
        }
        long maxBytes = cluster.path("maxUploadBytes").asLong(Long.MAX_VALUE);
        if (upload.contentLength() > maxBytes) {
            throw new BadInputException(connection.address() + " takes up to " + maxBytes
                    + " bytes, and the upload has " + upload.contentLength());
        }
        if (cluster.path("queueFull").asBoolean()) {
            throw new UnavailableException(
                    connection.address() + ": the queue is full", Connection.DEFAULT_RETRY_AFTER);
        }
    }

    Job submit(UploadBody upload, JobOptions options, Activity activity) throws IOException {
        HttpRequest.Builder request = connection
                .request(ORDERINGS + upload.query(options))
                .header("Content-Type", upload.contentType())
                .POST(upload);
        return toJob(connection.json(request, UPLOAD_SILENCE, () -> {
            activity.advanced("uploading", upload.shareSent());
            return upload.shareSent();
        }));
    }

    Job job(String id) throws IOException {
        return toJob(ask(connection.request(ORDERINGS + "/" + id)));
    }

    /** Cancels a live job, but removes one that has ended. */
    void delete(String id) throws IOException {
        ask(connection.request(ORDERINGS + "/" + id).DELETE());
    }

    /** With {@code inverse} the server lists positions, even if the file has ids of its own. */
    Permutation permutation(String id, int rows, boolean inverse, Activity activity) throws IOException {
        String query = inverse ? "?inverse=true" : "";
        return download(id, query, rows, activity, list -> Download.permutation(list, rows, inverse));
    }

    /** The ids of a file that has its own. */
    VertexIds ids(String id, Permutation permutation, Activity activity) throws IOException {
        return download(id, "", permutation.size(), activity, list -> Download.ids(list, permutation));
    }

    ByteBuffer spy(String id) throws IOException {
        return fetch(id + "/spy.png", bytes -> bytes, png -> ByteBuffer.wrap(Files.readAllBytes(png)));
    }

    private <T> T download(String id, String query, int rows, Activity activity, FileReader<T> reader)
            throws IOException {
        double mostBytes = (double) rows * (Integer.toString(rows).length() + 1);
        LongToDoubleFunction showShare = bytes -> {
            double share = Math.min(1, bytes / mostBytes);
            activity.advanced("downloading", share);
            return share;
        };
        return fetch(id + "/permutation" + query, showShare, reader);
    }

    private <T> T fetch(String route, LongToDoubleFunction progress, FileReader<T> reader) throws IOException {
        Path copy = Files.createTempFile("gridrcm-", ".download");
        TemporaryFiles.register(copy);
        try {
            connection.save(
                    connection.request(ORDERINGS + "/" + route),
                    copy,
                    SILENCE,
                    () -> progress.applyAsDouble(copy.toFile().length()));
            return reader.read(copy);
        } finally {
            TemporaryFiles.delete(copy);
        }
    }

    private JsonNode ask(HttpRequest.Builder request) throws IOException {
        return connection.json(request, SILENCE, () -> 0);
    }

    private Job toJob(JsonNode json) throws IOException {
        // The id goes into URLs and messages.
        if (!json.path("id").asText("").matches("[\\w-]{1,100}") || !json.hasNonNull("state")) {
            throw connection.notGridRcm("its answer is no job");
        }
        try {
            return JobJson.MAPPER.treeToValue(json, Job.class);
        } catch (JsonProcessingException e) {
            throw connection.notGridRcm("its job cannot be read; is it of another version?");
        }
    }
}
