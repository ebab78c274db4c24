package io.gridrcm.coordinator.internal.http;

import static org.apache.pekko.http.javadsl.model.HttpMethods.DELETE;
import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;
import static org.apache.pekko.http.javadsl.model.HttpMethods.POST;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import java.io.IOException;
import java.util.List;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** The table of routes. {@code openapi.json} describes it, and a test keeps the two alike. */
final class Api {
    static final String ORDERINGS = "/v1/orderings";

    /** Tells a client what it needs to know before it begins a large upload. */
    record ClusterStatus(List<NodeStatus> nodes, long maxUploadBytes, boolean queueFull, List<ApiFeature> features) {}

    record Health(String status) {}

    private Api() {}

    static List<Route> routes(Coordinator coordinator, ApiSettings settings) throws IOException {
        Submissions submissions = new Submissions(coordinator.jobs(), settings, coordinator.system());
        JobRequests jobs = new JobRequests(
                coordinator.jobs(), coordinator.system().dispatchers().lookup(DispatcherSelector.blocking()));
        Orderings orderings = new Orderings(jobs);
        Metrics metrics = new Metrics(coordinator.jobs(), coordinator.nodes());
        HttpResponse description = Responses.resource(ContentTypes.APPLICATION_JSON, "openapi.json");
        return List.of(
                new Route(POST, ORDERINGS, Submissions.PARAMETERS, submissions::submit),
                Route.of(GET, ORDERINGS, jobs::list, "state", "limit", "next"),
                new Route(GET, ORDERINGS + "/{id}", List.of("wait"), jobs::show),
                Route.of(DELETE, ORDERINGS + "/{id}", jobs::delete, "keep"),
                Route.of(GET, ORDERINGS + "/{id}/permutation", orderings::permutation, "inverse", "base", "format"),
                Route.of(GET, ORDERINGS + "/{id}/spy.png", orderings::spy, "panel"),
                Route.of(
                        GET,
                        "/v1/cluster",
                        call -> Responses.json(new ClusterStatus(
                                coordinator.nodes().status(),
                                settings.maxUploadBytes(),
                                coordinator.jobs().isFull(),
                                List.of(ApiFeature.values())))),
                Route.of(GET, "/health", call -> Responses.json(new Health("ok"))),
                Route.of(GET, "/metrics", call -> metrics.scrape()),
                Route.of(GET, "/openapi.json", call -> description));
    }
}
