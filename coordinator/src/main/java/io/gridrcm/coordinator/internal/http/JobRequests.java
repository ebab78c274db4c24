package io.gridrcm.coordinator.internal.http;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;

/** Lists, shows, awaits and deletes the jobs of some kinds. It knows of no others. */
final class JobRequests {
    private static final int DEFAULT_PAGE = 50;
    private static final int MAX_PAGE = 1000;

    /** Under the five minutes after which a silent connection is closed. */
    private static final int MAX_WAIT_SECONDS = 240;

    private final Jobs jobs;
    private final Predicate<String> kinds;
    private final Executor blocking;

    JobRequests(Jobs jobs, Predicate<String> kinds, Executor blocking) {
        this.kinds = kinds;
        this.jobs = jobs;
        this.blocking = blocking;
    }

    /** The routes of the collection at that path. */
    List<Route> routesAt(String path) {
        return List.of(
                Route.of(HttpMethods.GET, path, this::list, "state", "limit", "next"),
                new Route(HttpMethods.GET, path + "/{id}", List.of("wait"), this::show),
                Route.of(HttpMethods.DELETE, path + "/{id}", this::delete, "keep"));
    }

    private HttpResponse list(Call call) {
        int limit = call.integer("limit", DEFAULT_PAGE, 1, MAX_PAGE);
        Set<JobState> states = statesIn(call);
        return Responses.json(Problem.parsing(
                () -> jobs.list(kinds, states, limit, call.query().get("next"))));
    }

    /** Holds no thread while it waits. */
    private CompletionStage<HttpResponse> show(Call call) {
        Duration wait = Duration.ofSeconds(Math.min(MAX_WAIT_SECONDS, call.integer("wait", 0, 0, Integer.MAX_VALUE)));
        Job job = find(call);
        return wait.isZero()
                ? CompletableFuture.completedFuture(Responses.json(job))
                : jobs.whenEnded(call.id(), wait).thenApplyAsync(ended -> Responses.json(find(call)), blocking);
    }

    private HttpResponse delete(Call call) throws IOException {
        boolean keep = call.flag("keep");
        find(call);
        if (keep) {
            jobs.cancel(call.id());
            return Responses.json(find(call));
        }
        return switch (jobs.delete(call.id())) {
            case CANCELLED -> Responses.json(find(call));
            case REMOVED -> HttpResponse.create().withStatus(StatusCodes.NO_CONTENT);
            case NOT_FOUND -> throw notFound(call);
        };
    }

    /** The job of a request for the result {@code wanted}. */
    Job findDone(Call call, String wanted) {
        Job job = find(call);
        if (!job.results().contains(wanted)) {
            throw new Problem(
                    StatusCodes.NOT_FOUND,
                    "the job has no result " + Printable.quote(wanted) + "; it has "
                            + (job.results().isEmpty() ? "none" : String.join(", ", job.results())));
        }

        if (job.state() != JobState.DONE || job.report() == null) {
            String cause = job.error() == null ? "" : ": " + job.error();
            throw new Problem(
                    StatusCodes.CONFLICT, "the job has no " + wanted + ", as its state is " + job.state() + cause);
        }
        return job;
    }

    JobFolder resultsOf(Call call) {
        return jobs.results(call.id()).orElseThrow(() -> notFound(call));
    }

    private static Set<JobState> statesIn(Call call) {
        String names = call.query().get("state");
        try {
            return names == null
                    ? EnumSet.allOf(JobState.class)
                    : Stream.of(names.split(",", -1)).map(JobState::parse).collect(Collectors.toSet());
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest("state: " + e.getMessage());
        }
    }

    Job find(Call call) {
        return jobs.find(call.id()).filter(job -> kinds.test(job.kind())).orElseThrow(() -> notFound(call));
    }

    private static Problem notFound(Call call) {
        return new Problem(StatusCodes.NOT_FOUND, "there is no job " + Printable.quote(call.id()));
    }
}
