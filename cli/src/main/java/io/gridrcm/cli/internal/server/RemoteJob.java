package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.console.JobText;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.cli.internal.result.StoredResults;
import io.gridrcm.coordinator.internal.job.ErrorKind;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Stopwatch;
import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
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

    private final JobsApi api;
    private final String id;
    private final OutageRetry retry;
    private final Listener activity;
    private final Consumer<String> notes;
    private final Set<String> reasonsShown = new HashSet<>();
    private int retriesShown;
    private @Nullable String reason;
    private Stopwatch sameReason = new Stopwatch();

    RemoteJob(JobsApi api, String id, OutageRetry retry, Listener activity, Consumer<String> notes) {
        this.api = api;
        this.id = id;
        this.retry = retry;
        this.activity = activity;
        this.notes = notes;
    }

    /** Waits for the job's end, writes its results, and returns its report. Throws its error unless it is done. */
    Report finish(Collection<ResultTarget> targets) throws IOException {
        StoredResults results = new Stored(awaitDone());
        for (ResultTarget target : targets) {
            results.report().warn(target.fetch(results, activity));
        }
        return results.report();
    }

    private Job awaitDone() throws IOException {
        while (true) {
            Job job = persistently(() -> api.job(id, WAIT_SECONDS));
            noteRetries(job);
            if (job.state().hasEnded()) {
                return requireDone(job);
            }
            if (job.progress() != null) {
                show(job.progress());
            }
        }
    }

    private void noteRetries(Job job) {
        List<String> retries = JobText.retries(job);
        while (retriesShown < retries.size()) {
            notes.accept("job " + id + ": " + retries.get(retriesShown++));
        }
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

    private final class Stored implements StoredResults {
        private final Job done;

        Stored(Job done) {
            this.done = done;
        }

        @Override
        public Job job() {
            return done;
        }

        @Override
        public <T> T fetch(String result, long likelyBytes, Reader<T> reader) throws IOException {
            LongToDoubleFunction progress = bytes -> {
                activity.advanced("downloading", Math.min(1, (double) bytes / Math.max(1, likelyBytes)));
                return bytes;
            };
            return persistently(() -> api.fetch(id, result, progress, reader));
        }
    }
}
