package io.gridrcm.coordinator.internal.http;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.RequestEntity;

/** A request's body, which can be read only once, and which stalls its connection until it is. */
final class RequestBody {
    /** The most that is read in vain, so that a client which listens only after it has sent all hears its refusal. */
    static final long COURTESY_BYTES = 32L << 20;

    private static final Duration COURTESY_TIME = Duration.ofSeconds(30);

    private final HttpRequest request;
    private volatile boolean taken;

    RequestBody(HttpRequest request) {
        this.request = request;
    }

    boolean isAbsent() {
        return request.entity().isKnownEmpty();
    }

    boolean declaresMoreThan(long bytes) {
        return request.entity().getContentLengthOption().orElse(0) > bytes;
    }

    /** The caller must read it. */
    RequestEntity take() {
        taken = true;
        return request.entity();
    }

    /**
     * Reads what nobody took, unless that is much or slow: then the answer closes the connection. A client that awaits
     * {@code 100 Continue} has sent nothing, and is spared the upload.
     */
    CompletionStage<Done> discardIfUntaken(ActorSystem<?> system) {
        if (taken || isAbsent() || request.getHeader("Expect").isPresent() || declaresMoreThan(COURTESY_BYTES)) {
            return CompletableFuture.completedFuture(Done.done());
        }
        return take().getDataBytes()
                .limitWeighted(COURTESY_BYTES, bytes -> (long) bytes.size())
                .takeWithin(COURTESY_TIME)
                .run(system)
                .exceptionally(brokenOff -> Done.done());
    }
}
