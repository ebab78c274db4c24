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
 * @param path in which a word in braces stands for any one segment
 * @param parameters all that the query may hold
 * @param repeatable those of them that it may hold more than once
 */
record Route(HttpMethod method, String path, List<String> parameters, List<String> repeatable, Handler handler) {
    Route(HttpMethod method, String path, List<String> parameters, Handler handler) {
        this(method, path, parameters, List.of(), handler);
    }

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
                        .allMatch(k ->
                                pattern.get(k).startsWith("{") || pattern.get(k).equals(segments.get(k)));
    }

    String segmentFor(String word, List<String> segments) {
        return segments.get(pattern().indexOf("{" + word + "}"));
    }

    private List<String> pattern() {
        return Stream.of(path.split("/")).filter(segment -> !segment.isEmpty()).toList();
    }
}
