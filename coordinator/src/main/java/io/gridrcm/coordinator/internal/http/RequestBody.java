package io.gridrcm.coordinator.internal.http;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.RequestEntity;

/** A request's body, which can be read only once, and which stalls its connection until it is. */
final class RequestBody {
    private final HttpRequest request;
    private volatile boolean taken;

    RequestBody(HttpRequest request) {
        this.request = request;
    }

    boolean isAbsent() {
        return request.entity().isKnownEmpty();
    }

    /** The caller must read it. */
    RequestEntity take() {
        taken = true;
        return request.entity();
    }

    /**
     * Reads what nobody took, since many clients hear no answer until they have sent it all. A client that awaits
     * {@code 100 Continue} has sent nothing, and is spared the upload.
     */
    CompletionStage<Done> discardIfUntaken(ActorSystem<?> system) {
        return taken || request.getHeader("Expect").isPresent()
                ? CompletableFuture.completedFuture(Done.done())
                : take().discardBytes(system).completionStage().exceptionally(brokenOff -> Done.done());
    }
}
