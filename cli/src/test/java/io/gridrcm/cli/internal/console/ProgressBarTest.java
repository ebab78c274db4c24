package io.gridrcm.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter screen = new StringWriter();
    private final AtomicLong millis = new AtomicLong();
    private final ProgressBar bar =
            new ProgressBar(new PrintWriter(screen), () -> millis.get() * 1_000_000, warning -> {});

    @Test
    void shortWorkDrawsNothing() {
        millis.set(400);
        bar.advanced("reading", 0.9);
        bar.close();
        assertThat(screen.toString()).isEmpty();
    }

    @Test
    void longWorkIsDrawnOnceAFrameAndThenErased() {
        millis.set(600);
        bar.advanced("reading", 0.5);
        bar.advanced("reading", 0.6);
        bar.close();
        millis.set(900);
        bar.advanced("reading", 0.7);
        assertThat(screen).hasToString("\r\033[K[###############...............] 50% reading\r\033[K");
    }
}
