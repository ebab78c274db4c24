package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.internal.report.Report;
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

    private final Settings settings;
    private final Consumer<String> notes;
    private final OrderingsApi api;

    /**
     * Where and how the job runs.
     *
     * @param trust absent to trust the authorities that Java does
     * @param grid absent to let the server choose
     * @param dataRootPaths whether the inputs are paths under the cluster's data root
     * @param patience how long the server may be away once it has the job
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
    }

    @Override
    public Result order(MatrixInputs inputs, Request request, Activity activity) throws IOException {
        Upload upload =
                settings.dataRootPaths() ? Upload.ofDataRootPaths(inputs.paths()) : Upload.ofFiles(inputs.files());
        RemoteJob job;
        Report report;
        try (CancelOnExit guard = new CancelOnExit(api, upload, notes)) {
            Job accepted = submit(guard, upload, options(inputs, request), activity);
            job = new RemoteJob(api, accepted.id(), settings.patience(), activity, notes);
            report = job.awaitReport();
        }
        ByteBuffer spy = request.needsSpy() ? job.downloadSpy() : null;
        return request.needsPermutation() ? job.download(report, spy) : new Result(report, null, null, spy);
    }

    /** Tries again only when told to, since a request whose answer was lost may have made a job. */
    private Job submit(CancelOnExit guard, Upload upload, JobOptions options, Activity activity) throws IOException {
        for (boolean first = true; ; first = false) {
            try {
                api.askLeaveFor(upload);
                return guard.submit(options, activity);
            } catch (UnavailableException e) {
                Duration wait = e.retryAfter().orElseThrow(() -> e);
                if (first) {
                    notes.accept(e.getMessage() + "; waiting for room");
                }
                Pause.lasting(wait);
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
                inputs.format(),
                inputs.dropZeros(),
                request.repeat());
    }
}
