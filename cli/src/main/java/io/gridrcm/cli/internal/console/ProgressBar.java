package io.gridrcm.cli.internal.console;

import io.gridrcm.job.internal.Listener;
import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** One line that is redrawn as work advances, and erased at its end. Short work draws nothing. */
public final class ProgressBar implements Listener, AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long FRAME_NANOS = 100_000_000;
    private static final int WIDTH = 30;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter screen;
    private final LongSupplier nanoClock;
    private final Consumer<String> warnings;
    private long nextFrame;
    private boolean drawn;
    private boolean closed;

    ProgressBar(PrintWriter screen, LongSupplier nanoClock, Consumer<String> warnings) {
        this.warnings = warnings;
        this.screen = screen;
        this.nanoClock = nanoClock;
        this.nextFrame = nanoClock.getAsLong() + QUIET_NANOS;
    }

    @Override
    public synchronized void advanced(String stage, double fraction) {
        long now = nanoClock.getAsLong();
        if (closed || now - nextFrame < 0) {
            return;
        }
        nextFrame = now + FRAME_NANOS;
        drawn = true;
        int percent = Math.max(0, Math.min(100, (int) (100 * fraction)));
        int filled = percent * WIDTH / 100;
        draw("[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + percent + "% " + stage);
    }

    @Override
    public void warned(String warning) {
        warnings.accept(warning);
    }

    @Override
    public synchronized void close() {
        erase();
        closed = true;
    }

    /** Frees the line until the next frame. */
    synchronized void erase() {
        if (drawn) {
            draw("");
            drawn = false;
        }
    }

    private void draw(String line) {
        screen.print(ERASE_LINE + line);
        screen.flush();
    }
}
