package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.http.javadsl.model.HttpMethod;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.Allow;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.http.scaladsl.model.IllegalUriException;
import org.apache.pekko.japi.Pair;

/**
 * Every request passes here: it is let in, finds its route, runs where it may block, and fails as a problem. Pekko's
 * directives would route too, but they cannot be listed, and a test holds this table to the API's description.
 */
final class Router {
    private final List<Route> routes;
    private final Guard guard;
    private final ActorSystem<?> system;
    private final Executor reading;
    private final Executor writing;

    Router(List<Route> routes, Guard guard, ActorSystem<?> system) {
        this.guard = guard;
        this.routes = routes;
        this.system = system;
        reading = system.dispatchers().lookup(DispatcherSelector.blocking());
        writing = system.dispatchers().lookup(DispatcherSelector.fromConfig(Upload.WRITE_DISPATCHER));
    }

    CompletionStage<HttpResponse> answer(HttpRequest request) {
        RequestBody body = new RequestBody(request);
        return CompletableFuture.completedFuture(request)
                .thenComposeAsync(
                        received -> dispatch(received, body), request.method().isSafe() ? reading : writing)
                .exceptionally(thrown -> Problem.of(thrown).toResponse())
                .thenApply(response -> response.addHeader(RawHeader.create("X-Content-Type-Options", "nosniff")))
                .thenCompose(response -> body.discardIfUntaken(system).thenApply(done -> response));
    }

    private CompletionStage<HttpResponse> dispatch(HttpRequest request, RequestBody body) {
        List<String> segments = new ArrayList<>();
        request.getUri().pathSegments().forEach(segments::add);
        guard.check(request, segments);
        Route route = find(request, segments);
        try {
            return route.handler().answer(new Call(route, segments, parametersOf(request), request.getHeaders(), body));
        } catch (IOException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private Route find(HttpRequest request, List<String> segments) {
        List<Route> atPath =
                routes.stream().filter(route -> route.matches(segments)).toList();
        if (atPath.isEmpty()) {
            throw new Problem(
                    StatusCodes.NOT_FOUND,
                    Printable.quote(request.getUri().path()) + " is no route; /openapi.json lists them");
        }
        return atPath.stream()
                .filter(route -> route.method().equals(request.method()))
                .findFirst()
                .orElseThrow(() -> new Problem(
                        StatusCodes.METHOD_NOT_ALLOWED,
                        atPath.get(0).path() + " does not take "
                                + request.method().value(),
                        Allow.create(atPath.stream().map(Route::method).toArray(HttpMethod[]::new))));
    }

    private static List<Pair<String, String>> parametersOf(HttpRequest request) {
        try {
            return request.getUri().query().toList();
        } catch (IllegalUriException e) {
            throw Problem.badRequest("the query is malformed: " + e.info().summary());
        }
    }
}
