package io.gridrcm.cli.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.cli.internal.result.StoredResults;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.TemporaryFiles;
import io.gridrcm.job.internal.Listener;
import java.io.EOFException;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the coordinator does for any kind of job, one try at a time. Calls fail as {@link Connection} says. */
final class JobsApi {
    /** A job's id goes into URLs and messages. */
    static final String ID = "[\\w-]{1,100}";

    private static final String JOBS = "/v1/jobs";
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The server answers an upload only once it is safe on disk. */
    private static final Duration UPLOAD_SILENCE = Duration.ofMinutes(5);

    private final Connection connection;

    /** Some jobs, and the cursor that continues the list. */
    record Page(List<Job> jobs, @Nullable String next) {}

    JobsApi(Connection connection) {
        this.connection = connection;
    }

    /** Finds what would refuse an upload before it begins. The server hangs up on a large one, and is not heard. */
    void checkAccepts(UploadBody upload) throws IOException {
        JsonNode cluster = cluster();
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

    Job submit(UploadBody upload, String query, Listener activity) throws IOException {
        HttpRequest.Builder request = connection
                .request(JOBS + "?" + query + upload.query())
                .header("Content-Type", upload.contentType())
                .header("Idempotency-Key", upload.key())
                .POST(upload);
        return toJob(connection.json(request, UPLOAD_SILENCE, () -> {
            activity.advanced("uploading", upload.shareSent());
            return upload.shareSent();
        }));
    }

    Job job(String id) throws IOException {
        return toJob(ask(connection.request(JOBS + "/" + id)));
    }

    /** The job as soon as it ends, or as it is after that many seconds. */
    Job job(String id, int waitSeconds) throws IOException {
        return toJob(ask(connection.request(JOBS + "/" + id + "?wait=" + waitSeconds)));
    }

    Page page(@Nullable JobState state, int limit, @Nullable String next) throws IOException {
        JsonNode page = ask(connection.request(JOBS + "?limit=" + limit
                + (state != null ? "&state=" + state : "")
                + (next == null ? "" : "&next=" + URLEncoder.encode(next, StandardCharsets.UTF_8))));
        if (!page.path("jobs").isArray()) {
            throw connection.notGridRcm("its answer is no list of jobs");
        }
        List<Job> jobs = new ArrayList<>();
        for (JsonNode job : page.path("jobs")) {
            jobs.add(toJob(job));
        }

        return new Page(jobs, page.path("next").textValue());
    }

    /** Returns the job, which is cancelled unless it had ended otherwise. */
    Job cancel(String id) throws IOException {
        return toJob(ask(connection.request(JOBS + "/" + id + "?keep=true").DELETE()));
    }

    /** Removes a job that has ended. */
    void delete(String id) throws IOException {
        ask(connection.request(JOBS + "/" + id).DELETE());
    }

    /** Reads one of a job's results from a temporary copy. */
    <T> T fetch(String id, String result, LongToDoubleFunction progress, StoredResults.Reader<T> reader)
            throws IOException {
        Path copy = Files.createTempFile("gridrcm-", ".download");
        TemporaryFiles.register(copy);
        try {
            connection.save(
                    connection.request(JOBS + "/" + id + "/results/" + result),
                    copy,
                    SILENCE,
                    () -> progress.applyAsDouble(copy.toFile().length()));
            return reader.read(copy);
        } catch (EOFException cutOff) {
            throw new UnavailableException(String.valueOf(cutOff.getMessage()), null);
        } finally {
            TemporaryFiles.delete(copy);
        }
    }

    JsonNode cluster() throws IOException {
        JsonNode cluster = ask(connection.request("/v1/cluster"));
        if (!cluster.path("nodes").isArray()) {
            throw connection.notGridRcm("/v1/cluster lists no nodes");
        }

        return cluster;
    }

    private JsonNode ask(HttpRequest.Builder request) throws IOException {
        return connection.json(request, SILENCE, () -> 0);
    }

    private Job toJob(JsonNode json) throws IOException {

        if (!json.path("id").asText("").matches(ID) || !json.hasNonNull("state")) {
            throw connection.notGridRcm("its answer is no job");
        }
        try {
            return JobJson.MAPPER.treeToValue(json, Job.class);
        } catch (JsonProcessingException e) {
            throw connection.notGridRcm("its job cannot be read; is it of another version?");
        }
    }
}
