package io.gridrcm.cli.internal.server;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server gave no whole answer, or asked for time. The same request may succeed later. */
final class UnavailableException extends IOException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Duration retryAfter;

    UnavailableException(String message, @Nullable Duration retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }

    /** Present when the server is up but busy, and so has certainly not acted on the request. */
    Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }
}
