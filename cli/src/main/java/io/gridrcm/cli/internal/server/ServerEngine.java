package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.coordinator.internal.http.ApiFeature;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Orders on a cluster. The matrix passes through this process unparsed, or not at all. */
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
     * @param grid absent to let the server choose
     * @param dataRootPaths whether the inputs are paths under the cluster's data root
     * @param longestOutage how long the server may be away once the upload has begun
     */
    public record Settings(
            ServerAddress address,
            @Nullable SSLContext trust,
            @Nullable GridShape grid,
            boolean dataRootPaths,
            Duration longestOutage) {}

    /** Gives {@code notes} the lines that explain a delay. */
    public ServerEngine(Settings settings, @Nullable String token, Consumer<String> notes) {
        this.settings = settings;
        this.notes = notes;
        api = new JobsApi(new Connection(settings.address(), settings.trust(), token));
        retry = new OutageRetry(settings.longestOutage(), notes);
    }

    @Override
    public Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException {
        UploadBody upload = settings.dataRootPaths()
                ? UploadBody.ofDataRootPaths(inputs.paths())
                : UploadBody.ofFiles(inputs.files());
        RemoteJob job;
        Job done;
        try (CancelOnExit guard = new CancelOnExit(api, upload, notes)) {
            Job accepted = submit(guard, upload, options(inputs, request), activity);
            jobId = accepted.id();
            job = new RemoteJob(api, accepted.id(), retry, activity, notes);
            done = job.awaitDone();
        }
        return OrderingResults.download(job, done, request.needsPermutation(), request.needsSpy());
    }

    @Override
    public Optional<String> jobId() {
        return Optional.ofNullable(jobId);
    }

    /** Tries again only when told to, or when that cannot make a second job. */
    private Job submit(CancelOnExit guard, UploadBody upload, JobOptions options, Activity activity)
            throws IOException {
        boolean waitedForRoom = false;
        boolean greeted = false;
        boolean mayExist = false;
        int broken = 0;
        while (true) {
            try {
                if (!mayExist) { // the repeat of a job needs no room
                    api.askLeaveFor(upload);
                }
                greeted = true;
                return guard.submit(options, activity);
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

    /** Waits for the server to be back, or throws if another try would be in vain or could make a second job. */
    private void prepareToResend(UnavailableException failure, boolean mayExist, int broken) throws IOException {
        String doubt = mayExist ? "; 'gridrcm jobs list' shows whether it made a job" : "";
        if (broken == MAX_BROKEN_UPLOADS || (mayExist && !api.offers(ApiFeature.IDEMPOTENCY_KEY))) {
            throw new IOException(failure.getMessage() + doubt, failure);
        }
        retry.persistently("the upload" + doubt, api::cluster);
        notes.accept("the upload broke off, and will begin again: " + failure.getMessage());
    }

    private JobOptions options(MatrixInputs inputs, Request request) {
        Options options = request.options();
        boolean refine = options.refinement() > 0;
        return new JobOptions(
                options.method().toString(),
                refine,
                refine ? options.refinement() : null,
                options.keepBetter(),
                request.start(),
                request.base(),
                settings.grid() == null ? null : settings.grid().toString(),
                inputs.reading(),
                request.repeat());
    }
}
