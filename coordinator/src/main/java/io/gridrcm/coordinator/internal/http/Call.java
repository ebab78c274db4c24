package io.gridrcm.coordinator.internal.http;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.japi.Pair;
import org.jspecify.annotations.Nullable;

/** A request that has found its route, and whose query holds only what that route takes. */
final class Call {
    private final Route route;
    private final List<String> segments;
    private final Iterable<HttpHeader> headers;
    private final RequestBody body;
    private final Map<String, String> query = new HashMap<>();
    private final Map<String, List<String>> repeatable = new LinkedHashMap<>();

    Call(
            Route route,
            List<String> segments,
            List<Pair<String, String>> parameters,
            Iterable<HttpHeader> headers,
            RequestBody body) {
        this.headers = headers;
        this.route = route;
        this.segments = segments;
        this.body = body;
        parameters.forEach(parameter -> add(parameter.first(), parameter.second()));
    }

    String id() {
        return segment("id");
    }

    /** What stands for that word of the route's path. */
    String segment(String word) {
        return route.segmentFor(word, segments);
    }

    /** The parameters that may come only once. */
    Map<String, String> query() {
        return query;
    }

    /** The others, with all their values. */
    Map<String, List<String>> repeatable() {
        return repeatable;
    }

    boolean flag(String name) {
        return read(Parameter.flag(name, ""));
    }

    int integer(String name, int absent, int min, int max) {
        return read(Parameter.whole(name, "", "", Integer.toString(absent), min, max));
    }

    /** A parameter that has one of two values, or is absent. */
    @Nullable
    String either(String name, String one, String other) {
        String value = query.get(name);
        if (value != null && !value.equals(one) && !value.equals(other)) {
            throw Problem.badRequest(name + ": " + Printable.quote(value) + " is neither " + one + " nor " + other);
        }
        return value;
    }

    /** Refuses a parameter that the route takes, but not for that. */
    void allowOnly(String what, String... names) {
        for (String name : query.keySet()) {
            if (!List.of(names).contains(name)) {
                throw Problem.badRequest(name + ": " + what + " takes "
                        + (names.length == 0 ? "none" : "only " + String.join(", ", names)));
            }
        }
    }

    /** The values of all headers of that name. */
    List<String> headers(String name) {
        return StreamSupport.stream(headers.spliterator(), false)
                .filter(header -> header.name().equalsIgnoreCase(name))
                .map(HttpHeader::value)
                .toList();
    }

    RequestBody body() {
        return body;
    }

    private <T> T read(Parameter<T> parameter) {
        return Problem.parsing(() -> parameter.parse(query.getOrDefault(parameter.name(), parameter.fallback())));
    }

    private void add(String name, String value) {
        if (name.isEmpty() && value.isEmpty()) {
            return;
        }
        if (!route.parameters().contains(name)) {
            throw Problem.badRequest(Printable.quote(name) + " is no parameter of this request, which takes "
                    + (route.parameters().isEmpty() ? "none" : String.join(", ", route.parameters())));
        }
        if (route.repeatable().contains(name)) {
            repeatable.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
        } else if (query.put(name, value) != null) {
            throw Problem.badRequest(name + ": given twice");
        }
    }
}
