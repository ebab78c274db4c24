package io.gridrcm.cli.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.coordinator.internal.http.ApiFeature;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.TemporaryFiles;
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

/**
 * What the coordinator does for any kind of job, one try at a time. Calls fail as {@link Connection} says. A server is
 * asked only for the {@link ApiFeature}s that it lists.
 */
final class JobsApi {
    /** A job's id goes into URLs and messages. */
    static final String ID = "[\\w-]{1,100}";

    private static final String ORDERINGS = "/v1/orderings";
    private static final String JOBS = "/v1/jobs";
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The server answers an upload only once it is safe on disk. */
    private static final Duration UPLOAD_SILENCE = Duration.ofMinutes(5);

    private final Connection connection;

    private volatile @Nullable JsonNode features;

    /** Some jobs, and the cursor that continues the list. */
    record Page(List<Job> jobs, @Nullable String next) {}

    interface FileReader<T> {
        T read(Path copy) throws IOException;
    }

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

    /** Refuses a server that lacks the kinds of job, in the name of what needs them. */
    void requireKinds(String what) throws IOException {
        if (!offers(ApiFeature.JOBS)) {
            throw new BadInputException(connection.address() + " is of a release that only finds permutations; " + what
                    + " needs a newer one");
        }
    }

    boolean offers(ApiFeature feature) throws IOException {
        JsonNode known = features;
        for (JsonNode name : known == null ? cluster().path("features") : known) {
            if (name.asText().equals(feature.toString())) {
                return true;
            }
        }
        return false;
    }

    Job submit(UploadBody upload, JobForm form, Activity activity) throws IOException {
        HttpRequest.Builder request = connection
                .request((form.isPlainOrdering() ? ORDERINGS : JOBS) + "?" + form.query() + upload.query())
                .header("Content-Type", upload.contentType())
                .header(ApiFeature.KEY_HEADER, upload.key())
                .POST(upload);
        return toJob(connection.json(request, UPLOAD_SILENCE, () -> {
            activity.advanced("uploading", upload.shareSent());
            return upload.shareSent();
        }));
    }

    Job job(String id) throws IOException {
        return toJob(ask(connection.request(jobs() + "/" + id)));
    }

    /** The job as soon as it ends, or as it is after that many seconds. Needs {@link ApiFeature#WAIT}. */
    Job job(String id, int waitSeconds) throws IOException {
        return toJob(ask(connection.request(jobs() + "/" + id + "?wait=" + waitSeconds)));
    }

    /** A server without {@link ApiFeature#STATE} gives a page of any state, which may leave this one empty. */
    Page page(@Nullable JobState state, int limit, @Nullable String next) throws IOException {
        JsonNode page = ask(connection.request(jobs() + "?limit=" + limit
                + (state != null && offers(ApiFeature.STATE) ? "&state=" + state : "")
                + (next == null ? "" : "&next=" + URLEncoder.encode(next, StandardCharsets.UTF_8))));
        if (!page.path("jobs").isArray()) {
            throw connection.notGridRcm("its answer is no list of jobs");
        }
        List<Job> jobs = new ArrayList<>();
        for (JsonNode job : page.path("jobs")) {
            jobs.add(toJob(job));
        }
        jobs.removeIf(job -> state != null && job.state() != state);
        return new Page(jobs, page.path("next").textValue());
    }

    /** Returns the job, which is cancelled unless it had ended otherwise. */
    Job cancel(String id) throws IOException {
        return toJob(ask(connection.request(jobs() + "/" + id + "?keep=true").DELETE()));
    }

    /** Removes a job that has ended. */
    void delete(String id) throws IOException {
        ask(connection.request(jobs() + "/" + id).DELETE());
    }

    /** Reads one of a job's results from a temporary copy. */
    <T> T fetch(String id, String result, LongToDoubleFunction progress, FileReader<T> reader) throws IOException {
        Path copy = Files.createTempFile("gridrcm-", ".download");
        TemporaryFiles.register(copy);
        try {
            connection.save(
                    connection.request(jobs() + "/" + id + (offers(ApiFeature.JOBS) ? "/results/" : "/") + result),
                    copy,
                    SILENCE,
                    () -> progress.applyAsDouble(copy.toFile().length()));
            return reader.read(copy);
        } finally {
            TemporaryFiles.delete(copy);
        }
    }

    JsonNode cluster() throws IOException {
        JsonNode cluster = ask(connection.request("/v1/cluster"));
        if (!cluster.path("nodes").isArray()) {
            throw connection.notGridRcm("/v1/cluster lists no nodes");
        }
        features = cluster.path("features");
        return cluster;
    }

    /** A server of the first release has orderings alone. */
    private String jobs() throws IOException {
        return offers(ApiFeature.JOBS) ? JOBS : ORDERINGS;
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
