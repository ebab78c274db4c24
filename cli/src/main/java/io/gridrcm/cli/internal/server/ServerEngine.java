package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.JobRequest;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Computes on a cluster. Matrices stream through this process, or do not touch it at all. */
public final class ServerEngine implements Engine {
    /** Time enough for a coordinator to restart. */
    public static final Duration LONGEST_OUTAGE = Duration.ofMinutes(5);

    private static final int MAX_BROKEN_UPLOADS = 3;

    private final Settings settings;
    private final Consumer<String> notes;
    private final JobsApi api;
    private final OutageRetry retry;
    private @Nullable String jobId;

    /**
     * Where and how the job runs.
     *
     * @param trust absent to trust the authorities that Java does
     * @param dataRootPaths whether the inputs are paths under the cluster's data root
     * @param longestOutage how long the server may be away once the upload has begun
     */
    public record Settings(
            ServerAddress address, @Nullable SSLContext trust, boolean dataRootPaths, Duration longestOutage) {}

    /** Gives {@code notes} the lines that explain a delay. */
    public ServerEngine(Settings settings, @Nullable String token, Consumer<String> notes) {
        this.settings = settings;
        this.notes = notes;
        api = new JobsApi(new Connection(settings.address(), settings.trust(), token));
        retry = new OutageRetry(settings.longestOutage(), notes);
    }

    @Override
    public Report run(JobRequest request, Listener listener) throws IOException {
        // An ordering has little to check, and opening an edge list takes a pass over it.
        boolean checks = !request.kind().equals(Kinds.ORDER)
                || request.targets().values().stream().anyMatch(ResultTarget::checksIds);
        if (checks && !settings.dataRootPaths()) {
            checkOperands(request);
        }
        UploadBody upload = UploadBody.of(request.inputs(), settings.dataRootPaths());
        try (CancelOnExit guard = new CancelOnExit(api, upload, notes)) {
            jobId = submit(guard, upload, queryOf(request), listener).id();
            return new RemoteJob(api, jobId, retry, listener, notes)
                    .finish(request.targets().values());
        }
    }

    @Override
    public Optional<String> jobId() {
        return Optional.ofNullable(jobId);
    }

    /** Finds what would be refused only after the upload. */
    private static void checkOperands(JobRequest request) throws IOException {
        try {
            request.open(Listener.NONE).close();
        } catch (OutOfMemoryError e) {
            // An edge list's ids may fit the server and not this client. The server makes the same checks.
        }
    }

    /** Tries again only when told to, or when that cannot make a second job. */
    private Job submit(CancelOnExit guard, UploadBody upload, String query, Listener activity) throws IOException {
        boolean waitedForRoom = false;
        boolean greeted = false;
        boolean mayExist = false;
        int broken = 0;
        while (true) {
            try {
                if (!mayExist) { // the repeat of a job needs no room
                    api.checkAccepts(upload);
                }
                greeted = true;
                return guard.submit(query, activity);
            } catch (UnavailableException e) {
                if (e.retryAfter().isPresent()) {
                    if (!waitedForRoom) {
                        notes.accept(e.getMessage() + "; waiting for room");
                    }
                    waitedForRoom = true;
                    Pause.lasting(e.retryAfter().get());
                } else if (greeted) {
                    mayExist |= upload.shareSent() == 1;
                    prepareToResend(e, mayExist, ++broken);
                } else {
                    throw e;
                }
            }
        }
    }

    /** Waits for the server to be back, or throws if another try would be in vain. */
    private void prepareToResend(UnavailableException failure, boolean mayExist, int broken) throws IOException {
        String doubt = mayExist ? "; 'gridrcm jobs list' shows whether it made a job" : "";
        if (broken == MAX_BROKEN_UPLOADS) {
            throw new IOException(failure.getMessage() + doubt, failure);
        }
        retry.persistently("the upload" + doubt, api::cluster);
        notes.accept("the upload broke off, and will begin again: " + failure.getMessage());
    }

    /** What the request says of its job, apart from the operands. */
    private static String queryOf(JobRequest request) {
        Map<String, List<String>> texts =
                new LinkedHashMap<>(request.arguments().texts());
        texts.putAll(request.options().textsOf(JobOptions.SHARED).texts());
        StringBuilder query = new StringBuilder("kind=" + request.kind().name());
        texts.forEach((name, all) -> all.forEach(text -> query.append(UploadBody.parameter(name, text))));
        for (ResultTarget target : request.targets().values()) {
            target.onNodes()
                    .ifPresent(output -> query.append(UploadBody.parameter("output", output.path()))
                            .append(output.slices() == null ? "" : UploadBody.parameter("slices", output.slices()))
                            .append(UploadBody.parameter("overwrite", output.overwrite())));
        }
        return query.toString();
    }
}
