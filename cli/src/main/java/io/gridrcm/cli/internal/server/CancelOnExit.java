package io.gridrcm.cli.internal.server;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.job.internal.Listener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Until it is closed, cancels this client's job when the JVM is told to exit, as by Ctrl-C. */
final class CancelOnExit implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final JobsApi api;
    private final UploadBody upload;
    private final Consumer<String> notes;
    private final Thread hook = new Thread(this::cancelInTime, "gridrcm-cancel");
    private volatile CompletableFuture<Optional<String>> jobId = CompletableFuture.completedFuture(Optional.empty());

    CancelOnExit(JobsApi api, UploadBody upload, Consumer<String> notes) {
        this.api = api;
        this.upload = upload;
        this.notes = notes;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Submits the job, so that an exit between the upload's end and the server's answer still finds it. */
    Job submit(String query, Listener activity) throws IOException {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        jobId = answer;
        try {
            Job job = api.submit(upload, query, activity);
            answer.complete(Optional.of(job.id()));
            return job;
        } finally {
            answer.complete(Optional.empty());
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook has the last word, and the JVM halts after it.
            new Semaphore(0).acquireUninterruptibly();
        }
    }

    private void cancelInTime() {
        if (upload.shareSent() < 1) {
            return; // half an upload makes no job
        }
        try {
            jobId.thenAcceptAsync(id -> id.ifPresent(this::cancel)).get(GRACE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            notes.accept("could not cancel the job"
                    + jobId.getNow(Optional.empty()).map(id -> " " + id).orElse("") + ", which may still run");
        }
    }

    private void cancel(String id) {
        try {
            boolean cancelled = api.cancel(id).state() == JobState.CANCELLED;
            notes.accept(cancelled ? "cancelled job " + id : "job " + id + " has already ended");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
