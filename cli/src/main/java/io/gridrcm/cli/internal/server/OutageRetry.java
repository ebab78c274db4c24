package io.gridrcm.cli.internal.server;

import io.gridrcm.job.internal.Stopwatch;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;

/** Repeats a harmless request while the server is away, for no longer than {@code limit}. */
record OutageRetry(Duration limit, Consumer<String> notes) {
    interface Call<T> {
        T make() throws IOException;
    }

    /** Says that it gave up on {@code subject}, if it comes to that. */
    <T> T persistently(String subject, Call<T> call) throws IOException {
        Pause pause = new Pause();
        Stopwatch away = null;
        while (true) {
            try {
                return call.make();
            } catch (UnavailableException e) {
                if (away == null) {
                    away = new Stopwatch();
                    notes.accept(e.getMessage() + "; trying again for up to " + limit.toSeconds() + " s");
                }
                if (away.seconds() >= limit.toSeconds()) {
                    throw new IOException("gave up on " + subject + ": " + e.getMessage(), e);
                }
                Pause.lasting(e.retryAfter().orElse(Duration.ZERO));
                pause.take();
            }
        }
    }
}
