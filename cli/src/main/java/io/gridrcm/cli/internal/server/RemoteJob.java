package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.Stopwatch;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a job that the server has accepted. The job outlives a restart of the coordinator, and so does this. */
final class RemoteJob {
    /** Every job waits for a moment, which is not worth a line. */
    private static final double NOTABLE_WAIT_SECONDS = 1;

    private final OrderingsApi api;
    private final String id;
    private final Patience patience;
    private final Activity activity;
    private final Consumer<String> notes;
    private final Set<String> reasonsShown = new HashSet<>();
    private @Nullable String reason;
    private Stopwatch sameReason = new Stopwatch();

    RemoteJob(OrderingsApi api, String id, Patience patience, Activity activity, Consumer<String> notes) {
        this.api = api;
        this.id = id;
        this.patience = patience;
        this.activity = activity;
        this.notes = notes;
    }

    /** Waits for the job's end, and throws its error unless it is done. */
    Job awaitDone() throws IOException {
        Pause pause = new Pause();
        while (true) {
            Job job = persistently(() -> api.job(id));
            if (job.state().hasEnded()) {
                return requireDone(job);
            }
            if (job.progress() != null) {
                show(job.progress());
            }
            pause.take();
        }
    }

    /** The result of a job that is done. A file's own ids take a second list. */
    Engine.Result download(Job done, @Nullable ByteBuffer spy) throws IOException {
        Report report = Objects.requireNonNull(done.report());
        boolean ownIds = done.listsOwnIds();
        Permutation permutation = persistently(() -> api.permutation(id, report.rows(), ownIds, activity));
        VertexIds ids =
                ownIds ? persistently(() -> api.ids(id, permutation, activity)) : VertexIds.numbered(report.rows());
        return new Engine.Result(report, permutation, ids, spy);
    }

    ByteBuffer downloadSpy() throws IOException {
        return persistently(() -> api.spy(id));
    }

    private Job requireDone(Job job) throws IOException {
        if (job.report() != null) {
            return job;
        }
        if (job.state() == JobState.CANCELLED) {
            throw new IOException("job " + id + " was cancelled on the server");
        }
        String error = Objects.requireNonNullElse(job.error(), "the server gave no cause");
        if (ErrorKind.BAD_INPUT.toString().equals(job.errorKind())) {
            throw new BadInputException(error);
        }
        throw new IOException("job " + id + " failed: " + error);
    }

    private void show(JobProgress progress) {
        String sweep = progress.sweep() > 0 ? ", sweep " + progress.sweep() : "";
        activity.advanced(Printable.of(progress.phase() + sweep), progress.share());
        if (!Objects.equals(reason, progress.message())) {
            reason = progress.message();
            sameReason = new Stopwatch();
        } else if (reason != null && sameReason.seconds() >= NOTABLE_WAIT_SECONDS && reasonsShown.add(reason)) {
            notes.accept("job " + id + ": " + reason);
        }
    }

    private <T> T persistently(Patience.Call<T> call) throws IOException {
        return patience.persistently("job " + id + ", which stays on the server", call);
    }
}
