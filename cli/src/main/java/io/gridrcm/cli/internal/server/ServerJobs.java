package io.gridrcm.cli.internal.server;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The jobs that a server already has, whoever submitted them. */
public final class ServerJobs {
    private static final int PAGE = 50;

    private final JobsApi api;
    private final Consumer<String> notes;

    public ServerJobs(
            ServerAddress address, @Nullable SSLContext trust, @Nullable String token, Consumer<String> notes) {
        api = new JobsApi(new Connection(address, trust, token));
        this.notes = notes;
    }

    /** The newest jobs, of one state or of any. */
    public List<Job> list(@Nullable JobState state, int limit) throws IOException {
        List<Job> jobs = new ArrayList<>();
        String next = null;
        do {
            JobsApi.Page page = api.page(state, PAGE, next);
            jobs.addAll(page.jobs());
            next = page.next();
        } while (next != null && jobs.size() < limit);
        return jobs.subList(0, Math.min(limit, jobs.size()));
    }

    public Job show(String id) throws IOException {
        return api.job(checked(id));
    }

    /** Waits for a job's end, through outages too, and writes its results. Giving up leaves the job as it is. */
    public Report fetch(String id, Collection<ResultTarget> targets, Listener listener) throws IOException {
        return new RemoteJob(api, checked(id), new OutageRetry(ServerEngine.LONGEST_OUTAGE, notes), listener, notes)
                .finish(targets);
    }

    public Job cancel(String id) throws IOException {
        Job job = api.cancel(checked(id));
        if (job.state() != JobState.CANCELLED) {
            throw new IOException("job " + id + " has already ended as " + job.state());
        }
        return job;
    }

    /** Returns the job as it was. */
    public Job delete(String id) throws IOException {
        Job job = show(id);
        if (!job.state().hasEnded()) {
            throw new IOException("job " + id + " is " + job.state() + "; cancel it first");
        }
        api.delete(id);
        return job;
    }

    private static String checked(String id) {
        if (!id.matches(JobsApi.ID)) {
            throw CommandFailure.usage(Printable.quote(id) + " is no job's id; 'gridrcm jobs list' shows them");
        }
        return id;
    }
}
