package io.gridrcm.cli.internal.server;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.ordering.Options;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Orders on a cluster. The matrix passes through this process unparsed, or not at all. */
public final class ServerEngine implements Engine {
    /** Time enough for a coordinator to restart. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final int MAX_BROKEN_UPLOADS = 3;

    private final Settings settings;
    private final Consumer<String> notes;
    private final OrderingsApi api;
    private final Patience patience;

    /**
     * Where and how the job runs.
     *
     * @param trust absent to trust the authorities that Java does
     * @param grid absent to let the server choose
     * @param dataRootPaths whether the inputs are paths under the cluster's data root
     * @param patience how long the server may be away once the upload has begun
     */
    public record Settings(
            ServerAddress address,
            @Nullable SSLContext trust,
            @Nullable GridShape grid,
            boolean dataRootPaths,
            Duration patience) {}

    /** Gives {@code notes} the lines that explain a delay. */
    public ServerEngine(Settings settings, @Nullable String token, Consumer<String> notes) {
        this.settings = settings;
        this.notes = notes;
        api = new OrderingsApi(new Connection(settings.address(), settings.trust(), token));
        patience = new Patience(settings.patience(), notes);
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
            job = new RemoteJob(api, accepted.id(), patience, activity, notes);
            done = job.awaitDone();
        }
        ByteBuffer spy = request.needsSpy() ? job.downloadSpy() : null;
        return request.needsPermutation()
                ? job.download(done, spy)
                : new Result(requireNonNull(done.report()), null, null, spy);
    }

    /** Tries again only when told to, or when the upload broke off. A whole request may have made a job. */
    private Job submit(CancelOnExit guard, UploadBody upload, JobOptions options, Activity activity)
            throws IOException {
        boolean waitedForRoom = false;
        int broken = 0;
        while (true) {
            try {
                api.askLeaveFor(upload);
                return guard.submit(options, activity);
            } catch (UnavailableException e) {
                if (e.retryAfter().isPresent()) {
                    if (!waitedForRoom) {
                        notes.accept(e.getMessage() + "; waiting for room");
                    }
                    waitedForRoom = true;
                    Pause.lasting(e.retryAfter().get());
                } else if (upload.shareSent() > 0 && upload.shareSent() < 1 && ++broken < MAX_BROKEN_UPLOADS) {
                    notes.accept("the upload broke off, and will begin again: " + e.getMessage());
                    patience.persistently("the upload", () -> {
                        api.askLeaveFor(upload);
                        return true;
                    });
                } else {
                    throw e;
                }
            }
        }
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
