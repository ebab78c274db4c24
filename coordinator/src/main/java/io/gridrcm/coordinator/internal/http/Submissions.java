package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobQuery;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.DataRoot;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.Location;
import org.jspecify.annotations.Nullable;

/** Makes a job of a request. All that can be judged without the body is judged before a byte of it is read. */
final class Submissions {
    private static final String NAME = "name";
    static final List<String> PARAMETERS =
            Stream.concat(JobQuery.NAMES.stream(), Stream.of(NAME, Call.PATH)).toList();

    private final Jobs jobs;
    private final @Nullable DataRoot dataRoot;
    private final long maxUploadBytes;
    private final ActorSystem<?> system;

    Submissions(Jobs jobs, ApiSettings settings, ActorSystem<?> system) {
        this.jobs = jobs;
        dataRoot = settings.dataRoot();
        maxUploadBytes = settings.maxUploadBytes();
        this.system = system;
    }

    CompletionStage<HttpResponse> submit(Call call) throws IOException {
        JobOptions options = Problem.parsing(
                () -> JobQuery.parse(call.query()).validated(jobs.limits().maxCells()));
        CompletionStage<Job> queued = call.paths().isEmpty()
                ? upload(call, options)
                : CompletableFuture.completedFuture(submitPaths(call, options));
        return queued.thenApply(job -> Responses.json(job)
                .withStatus(StatusCodes.ACCEPTED)
                .addHeader(Location.create(Api.ORDERINGS + "/" + job.id())));
    }

    private CompletionStage<Job> upload(Call call, JobOptions options) throws IOException {
        if (call.body().isAbsent()) {
            throw Problem.badRequest("the body is empty; send a matrix file, or name one with path=");
        }
        if (call.body().declaresMoreThan(maxUploadBytes)) {
            throw Problem.tooLarge(maxUploadBytes);
        }

        String key = keyOf(call);
        Upload upload = new Upload(jobs.store(), jobs.draft(key), maxUploadBytes, system);
        return upload.receive(
                call.body().take(),
                call.query().getOrDefault(NAME, "upload"),
                draft -> jobs.submit(options, draft, key));
    }

    private Job submitPaths(Call call, JobOptions options) throws IOException {
        if (!call.body().isAbsent()) {
            throw Problem.badRequest("path: the request also has a body; send one or the other");
        }
        for (String path : call.paths()) {
            check(path);
        }
        return jobs.submit(options, call.paths(), keyOf(call));
    }

    private static @Nullable String keyOf(Call call) {
        List<String> keys = call.headers(ApiFeature.KEY_HEADER);
        if (keys.isEmpty()) {
            return null;
        }
        if (keys.size() > 1 || !keys.get(0).matches("[ -~]{1,255}")) {
            throw Problem.badRequest(ApiFeature.KEY_HEADER + ": give one key, of 1 to 255 printable ASCII characters");
        }
        return keys.get(0);
    }

    private void check(String path) throws IOException {
        if (path.isEmpty()) {
            throw Problem.badRequest("path: is empty; name a file under the data root");
        }
        try {
            DataRoot.requireRelative(path);
            if (dataRoot != null) {
                dataRoot.resolve(path);
            }
        } catch (BadInputException e) {
            throw Problem.badRequest("path: " + e.getMessage());
        }
    }
}
