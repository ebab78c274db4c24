package io.gridrcm.coordinator.internal.http;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpMethod;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/**
 * One row of the API's table.
 *
 * @param path in which {@code {id}} stands for any one segment
 * @param parameters all that the query may hold
 */
record Route(HttpMethod method, String path, List<String> parameters, Handler handler) {
    private static final String ID = "{id}";

    /** May block on the disk, but not on the network. */
    interface Handler {
        CompletionStage<HttpResponse> answer(Call call) throws IOException;
    }

    /** A handler that reads no body, and so has its answer when it returns. */
    interface Immediate {
        HttpResponse answer(Call call) throws IOException;
    }

    static Route of(HttpMethod method, String path, Immediate handler, String... parameters) {
        return new Route(
                method, path, List.of(parameters), call -> CompletableFuture.completedFuture(handler.answer(call)));
    }

    boolean matches(List<String> segments) {
        List<String> pattern = pattern();
        return pattern.size() == segments.size()
                && IntStream.range(0, pattern.size())
                        .allMatch(
                                k -> pattern.get(k).equals(ID) || pattern.get(k).equals(segments.get(k)));
    }

    String idIn(List<String> segments) {
        return segments.get(pattern().indexOf(ID));
    }

    private List<String> pattern() {
        return Stream.of(path.split("/")).filter(segment -> !segment.isEmpty()).toList();
    }
}
