package io.gridrcm.cli.internal.console;

import static java.util.Objects.requireNonNullElse;

import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The standard streams of one run. Results go to standard output, and all else to standard error. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final boolean interactive;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private volatile @Nullable ProgressBar latestBar;

    /** Takes {@code interactive} to mean that a person watches standard error. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this.in = in;
        this.out = new StandardOutput(out);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.interactive = interactive;
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public boolean isInteractive() {
        return interactive;
    }

    /** Writes a result, and ends its line. */
    public void print(String text) throws IOException {
        out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Says each warning once, since a report repeats those that showed while the work went on. */
    public void warn(String message) {
        if (warned.add(message)) {
            note("warning: " + message);
        }
    }

    /** Explains a delay, on a line of its own even while a bar shows. */
    public void note(String message) {
        ProgressBar bar = latestBar;
        if (bar != null) {
            bar.erase();
        }
        error(message);
    }

    public void error(String message) {
        err.println("gridrcm: " + Printable.of(message));
    }

    /** A bar that shows only to a person, and only once the work has lasted long enough to wonder about. */
    public ProgressBar progressBar() {
        ProgressBar bar =
                new ProgressBar(interactive ? err : new PrintWriter(Writer.nullWriter()), System::nanoTime, this::warn);
        if (interactive && latestBar == null) {
            // Ctrl-C runs no finally block.
            Runtime.getRuntime()
                    .addShutdownHook(
                            new Thread(() -> requireNonNullElse(latestBar, bar).close(), "gridrcm-clear"));
        }
        latestBar = bar;
        return bar;
    }
}
