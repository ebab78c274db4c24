package io.gridrcm.coordinator.internal.http;

import static org.apache.pekko.http.javadsl.model.HttpMethods.DELETE;
import static org.apache.pekko.http.javadsl.model.HttpMethods.GET;
import static org.apache.pekko.http.javadsl.model.HttpMethods.POST;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import io.gridrcm.formats.internal.io.DataRoot;
import java.io.IOException;
import java.util.List;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.jspecify.annotations.Nullable;

/** The table of routes. {@code openapi.json} describes it, and a test keeps the two alike. */
final class Api {
    static final String ORDERINGS = "/v1/orderings";

    record ClusterStatus(List<NodeStatus> nodes) {}

    record Health(String status) {}

    private Api() {}

    static List<Route> routes(Coordinator coordinator, @Nullable DataRoot dataRoot) throws IOException {
        Submissions submissions = new Submissions(coordinator.jobs(), dataRoot, coordinator.system());
        Orderings orderings = new Orderings(coordinator.jobs());
        Metrics metrics = new Metrics(coordinator.jobs(), coordinator.nodes());
        HttpResponse description = Responses.resource(ContentTypes.APPLICATION_JSON, "openapi.json");
        return List.of(
                new Route(POST, ORDERINGS, Submissions.PARAMETERS, submissions::submit),
                Route.of(GET, ORDERINGS, orderings::list, "limit", "next"),
                Route.of(GET, ORDERINGS + "/{id}", orderings::show),
                Route.of(DELETE, ORDERINGS + "/{id}", orderings::delete),
                Route.of(GET, ORDERINGS + "/{id}/permutation", orderings::permutation, "inverse", "base"),
                Route.of(
                        GET,
                        "/v1/cluster",
                        call -> Responses.json(
                                new ClusterStatus(coordinator.nodes().status()))),
                Route.of(GET, "/health", call -> Responses.json(new Health("ok"))),
                Route.of(GET, "/metrics", call -> metrics.scrape()),
                Route.of(GET, "/openapi.json", call -> description));
    }
}
