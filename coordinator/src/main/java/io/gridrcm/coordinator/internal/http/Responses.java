package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.gridrcm.coordinator.internal.job.JobJson;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** Answers whose whole body is at hand. */
final class Responses {
    private Responses() {}

    static HttpResponse json(Object body) {
        return json(ContentTypes.APPLICATION_JSON, body);
    }

    /** Ends the line, for those who read it in a terminal. */
    static HttpResponse json(ContentType type, Object body) {
        try {
            return HttpResponse.create()
                    .withEntity(type, (JobJson.MAPPER.writeValueAsString(body) + "\n").getBytes(UTF_8));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("cannot write " + body.getClass() + " as JSON", e);
        }
    }

    /** A file that lies beside this class. */
    static HttpResponse resource(ContentType type, String name) throws IOException {
        try (InputStream in = requireNonNull(Responses.class.getResourceAsStream(name), name)) {
            return HttpResponse.create().withEntity(type, in.readAllBytes());
        }
    }
}
