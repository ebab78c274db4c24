package io.gridrcm.cli.internal.server;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.Destination;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.KindRequest;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.engine.Reordering;
import io.gridrcm.coordinator.internal.http.ApiFeature;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.job.internal.Result;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.time.Duration;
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

    private record Finished(RemoteJob job, Job done) {}

    /** Gives {@code notes} the lines that explain a delay. */
    public ServerEngine(Settings settings, @Nullable String token, Consumer<String> notes) {
        this.settings = settings;
        this.notes = notes;
        api = new JobsApi(new Connection(settings.address(), settings.trust(), token));
        retry = new OutageRetry(settings.longestOutage(), notes);
    }

    @Override
    public Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException {
        boolean writesHere = request.matrix() != null && mustWriteHere(inputs, request, request.matrix());
        if (writesHere) {
            inputs.requireRoomForValues();
        }
        Destination fromCells = writesHere ? null : request.matrix();
        Finished finished = perform(
                UploadBody.ofOrdering(inputs, settings.dataRootPaths()),
                JobForm.ordering(options(inputs, request), fromCells),
                activity);
        finished.job().fetchInto(fromCells, JobSpec.MATRIX, finished.done());
        Result result = OrderingResults.download(
                finished.job(), finished.done(), request.needsPermutation() || writesHere, request.needsSpy());
        if (writesHere) {
            requireNonNull(request.matrix())
                    .writeReordered(
                            new Reordering(
                                    inputs.matrix(),
                                    requireNonNull(result.permutation()),
                                    request.pattern(),
                                    request.options().threads()),
                            activity);
        }
        return result;
    }

    @Override
    public KindReport run(KindRequest request, Activity activity) throws IOException {
        if (!settings.dataRootPaths()) {
            checkOperands(request);
        }
        UploadBody upload = UploadBody.ofOperands(request.inputs(), settings.dataRootPaths());
        api.requireKinds(request.kind().name());
        Finished finished = perform(upload, JobForm.of(request, settings.grid()), activity);
        return finished.job().finish(finished.done(), request.destination());
    }

    @Override
    public Optional<String> jobId() {
        return Optional.ofNullable(jobId);
    }

    /** The cells hold no vertex weights, and a server of the first release no values. */
    private boolean mustWriteHere(MatrixInputs inputs, Request request, Destination matrix) throws IOException {
        if (settings.dataRootPaths() || matrix.onNodes().isPresent()) {
            if (request.pattern()) {
                throw new BadInputException(
                        "--pattern needs local files, so it takes neither --data-root-paths nor --output-root-paths");
            }
            api.requireKinds("--matrix-out with --data-root-paths or --output-root-paths");
            return false;
        }
        inputs.files(); // a missing file is a better message than a missing server
        return request.pattern()
                || !api.offers(ApiFeature.JOBS)
                || (matrix.holdsVertexWeights() && inputs.matrix().format().equals("metis"));
    }

    /** Finds what would be refused only after the upload. */
    private static void checkOperands(KindRequest request) throws IOException {
        try {
            request.open().close();
        } catch (OutOfMemoryError e) {
            // An edge list's ids may fit the server and not this client. The server makes the same checks.
        }
    }

    private Finished perform(UploadBody upload, JobForm form, Activity activity) throws IOException {
        try (CancelOnExit guard = new CancelOnExit(api, upload, notes)) {
            Job accepted = submit(guard, upload, form, activity);
            jobId = accepted.id();
            RemoteJob job = new RemoteJob(api, accepted.id(), retry, activity, notes);
            return new Finished(job, job.awaitDone());
        }
    }

    /** Tries again only when told to, or when that cannot make a second job. */
    private Job submit(CancelOnExit guard, UploadBody upload, JobForm form, Activity activity) throws IOException {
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
                return guard.submit(form, activity);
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
