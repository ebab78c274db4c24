package io.gridrcm.coordinator.internal.http;

import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.order.OrderKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** The table of routes. {@link OpenApi} describes it, and a test keeps the two alike. */
final class Api {
    static final String ORDERINGS = "/v1/orderings";
    static final String JOBS = "/v1/jobs";

    private static final List<String> FEATURES = List.of("state", "wait", "npy", "idempotency-key", "jobs");

    /** Tells a client what it needs to know before it begins a large upload. */
    record ClusterStatus(List<NodeStatus> nodes, long maxUploadBytes, boolean queueFull, List<String> features) {}

    record Health(String status) {}

    private Api() {}

    static List<Route> routes(Coordinator coordinator, ApiSettings settings) throws IOException {
        Submissions submissions = new Submissions(coordinator.jobs(), settings, coordinator.system());
        Executor blocking = coordinator.system().dispatchers().lookup(DispatcherSelector.blocking());
        JobRequests jobs = new JobRequests(coordinator.jobs(), kind -> true, blocking);
        JobRequests onlyOrderings = new JobRequests(coordinator.jobs(), OrderKind.NAME::equals, blocking);
        Results orderings = new Results(onlyOrderings);
        Results results = new Results(jobs);
        Metrics metrics = new Metrics(coordinator.jobs(), coordinator.nodes());
        HttpResponse description = Responses.json(OpenApi.describe());
        List<Route> routes = new ArrayList<>(
                List.of(submissions.routeAt(ORDERINGS, List.of(Kinds.ORDER)), submissions.routeAt(JOBS, Kinds.ALL)));
        routes.addAll(onlyOrderings.routesAt(ORDERINGS));
        routes.addAll(jobs.routesAt(JOBS));
        routes.addAll(List.of(
                Route.of(
                        GET,
                        JOBS + "/{id}/results/{name}",
                        call -> results.serve(call, call.segment("name")),
                        "inverse",
                        "base",
                        "format",
                        "panel"),
                Route.of(GET, "/v1/kinds", call -> Responses.json(KindDescription.all())),
                Route.of(
                        GET,
                        ORDERINGS + "/{id}/permutation",
                        call -> orderings.serve(call, Result.PERMUTATION),
                        "inverse",
                        "base",
                        "format"),
                Route.of(GET, ORDERINGS + "/{id}/spy.png", call -> orderings.serve(call, Result.SPY), "panel"),
                Route.of(
                        GET,
                        "/v1/cluster",
                        call -> Responses.json(new ClusterStatus(
                                coordinator.nodes().status(),
                                settings.maxUploadBytes(),
                                coordinator.jobs().isFull(),
                                FEATURES))),
                Route.of(GET, "/health", call -> Responses.json(new Health("ok"))),
                Route.of(GET, "/metrics", call -> metrics.scrape()),
                Route.of(GET, "/openapi.json", call -> description)));
        return routes;
    }
}
