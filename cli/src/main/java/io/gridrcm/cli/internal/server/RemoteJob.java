package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.console.JobText;
import io.gridrcm.cli.internal.engine.Activity;
import io.gridrcm.cli.internal.engine.ResultTarget;
import io.gridrcm.cli.internal.engine.Stopwatch;
import io.gridrcm.coordinator.internal.http.ApiFeature;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.job.KindReport;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.Printable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Follows a job that the server has accepted. The job outlives a restart of the coordinator, and so does this. */
final class RemoteJob {
    /** Every job waits for a moment, which is not worth a line. */
    private static final double NOTABLE_WAIT_SECONDS = 1;

    /** Short, since progress shows only between requests. */
    private static final int WAIT_SECONDS = 1;

    private static final int LIKELY_BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

    private final JobsApi api;
    private final String id;
    private final OutageRetry retry;
    private final Activity activity;
    private final Consumer<String> notes;
    private final Set<String> reasonsShown = new HashSet<>();
    private int retriesShown;
    private @Nullable String reason;
    private Stopwatch sameReason = new Stopwatch();

    RemoteJob(JobsApi api, String id, OutageRetry retry, Activity activity, Consumer<String> notes) {
        this.api = api;
        this.id = id;
        this.retry = retry;
        this.activity = activity;
        this.notes = notes;
    }

    /** Waits for the job's end, and throws its error unless it is done. */
    Job awaitDone() throws IOException {
        Pause pause = new Pause();
        while (true) {
            boolean serverWaits = offers(ApiFeature.WAIT);
            Job job = persistently(() -> serverWaits ? api.job(id, WAIT_SECONDS) : api.job(id));
            noteRetries(job);
            if (job.state().hasEnded()) {
                return requireDone(job);
            }
            if (job.progress() != null) {
                show(job.progress());
            }
            if (!serverWaits) {
                pause.take();
            }
        }
    }

    boolean offers(ApiFeature feature) throws IOException {
        return persistently(() -> api.offers(feature));
    }

    /** Downloads a result, again if need be. Its likely size scales the progress bar. */
    <T> T fetch(String result, long likelyBytes, JobsApi.FileReader<T> reader) throws IOException {
        LongToDoubleFunction progress = bytes -> {
            activity.advanced("downloading", Math.min(1, (double) bytes / Math.max(1, likelyBytes)));
            return bytes;
        };
        return persistently(() -> api.fetch(id, result, progress, reader));
    }

    /** Writes the main result of a job that is done and is no ordering, and returns its report. */
    KindReport finish(Job done, @Nullable ResultTarget destination) throws IOException {
        if (!done.results().isEmpty()) {
            fetchInto(destination, done.results().get(0), done);
        }
        return Objects.requireNonNull(done.kindReport());
    }

    /** Writes a stored result, unless nobody wants it or the nodes have written it. */
    void fetchInto(@Nullable ResultTarget destination, String result, Job done) throws IOException {
        if (destination == null || destination.onNodes().isPresent()) {
            return;
        }
        long entries = done.kindReport() != null
                ? done.kindReport().entries()
                : 2 * Objects.requireNonNull(done.report()).edges();
        fetch(result + "?format=stored", entries * LIKELY_BYTES_PER_ENTRY, copy -> {
            destination.writeStored(copy, activity);
            return copy;
        });
    }

    private void noteRetries(Job job) {
        List<String> retries = JobText.retries(job);
        while (retriesShown < retries.size()) {
            notes.accept("job " + id + ": " + retries.get(retriesShown++));
        }
    }

    private Job requireDone(Job job) throws IOException {
        if (job.anyReport() != null) {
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
        if (progress.warnings() != null) {
            progress.warnings().forEach(activity::warned);
        }
        if (progress.phase().equals(JobProgress.COMPUTING) && progress.message() != null) {
            activity.advanced(Printable.of(progress.message()), progress.share());
            return;
        }
        String sweep = progress.sweep() > 0 ? ", sweep " + progress.sweep() : "";
        activity.advanced(Printable.of(progress.phase() + sweep), progress.share());
        if (!Objects.equals(reason, progress.message())) {
            reason = progress.message();
            sameReason = new Stopwatch();
        } else if (reason != null && sameReason.seconds() >= NOTABLE_WAIT_SECONDS && reasonsShown.add(reason)) {
            notes.accept("job " + id + ": " + reason);
        }
    }

    private <T> T persistently(OutageRetry.Call<T> call) throws IOException {
        return retry.persistently("job " + id + ", which stays on the server", call);
    }
}
