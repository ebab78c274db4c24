package io.gridrcm.cli.internal.service;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bound what clients may ask of a coordinator. */
final class LimitOptions {
    private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,17})(?:([kmgt])(?:ib)?)?");
    private static final Pattern TIME = Pattern.compile("([1-9][0-9]{0,8})([smhd])");

    @Option(
            names = "--max-upload",
            paramLabel = "SIZE",
            description = "The largest request body, in bytes or with K, M, G or T (default: ${DEFAULT-VALUE}).")
    private String maxUpload = "64G";

    @Option(
            names = "--max-queue",
            paramLabel = "N",
            description = "The most jobs that wait or run (default: ${DEFAULT-VALUE}).")
    private int maxQueue = QueueLimits.DEFAULTS.maxLive();

    @Option(
            names = "--max-cells",
            paramLabel = "N",
            description = "The most cells in a grid that a job names (default: ${DEFAULT-VALUE}).")
    private int maxCells = QueueLimits.DEFAULTS.maxCells();

    @Option(
            names = "--max-attempts",
            paramLabel = "N",
            description = "Fail a job after this many attempts (default: ${DEFAULT-VALUE}).")
    private int maxAttempts = QueueLimits.DEFAULTS.maxAttempts();

    @Option(
            names = "--retention",
            paramLabel = "TIME",
            description = "Delete a job this long after its end, such as 90s, 30m, 12h or 7d (default: never).")
    private @Nullable String retention;

    @Option(
            names = "--settle",
            paramLabel = "TIME",
            description = "Refuse no job as too large until the nodes have been the same this long (default: 1m).")
    private @Nullable String settle;

    long maxUploadBytes() {
        Matcher size = SIZE.matcher(maxUpload.toLowerCase(Locale.ROOT));
        if (size.matches()) {
            long count = Long.parseLong(size.group(1));
            int shift = size.group(2) == null ? 0 : 10 * (1 + "kmgt".indexOf(size.group(2)));
            if (count <= Long.MAX_VALUE >> shift) {
                return count << shift;
            }
        }
        throw CommandFailure.usage("--max-upload: '" + maxUpload + "' is no size; write one such as 500M or 64G");
    }

    QueueLimits queue() {
        if (maxCells > GridShape.MAX_CELLS) {
            throw CommandFailure.usage("--max-cells must be at most " + GridShape.MAX_CELLS + ", not " + maxCells);
        }
        return new QueueLimits(
                CommandFailure.requirePositive("--max-queue", maxQueue),
                CommandFailure.requirePositive("--max-cells", maxCells),
                CommandFailure.requirePositive("--max-attempts", maxAttempts),
                retention == null ? null : durationOf("--retention", retention),
                settle == null ? QueueLimits.DEFAULTS.settling() : durationOf("--settle", settle));
    }

    private static Duration durationOf(String option, String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw CommandFailure.usage(option + ": '" + text + "' is no time; write one such as 90s, 30m, 12h or 7d");
        }
        long count = Long.parseLong(time.group(1));
        return switch (time.group(2)) {
            case "s" -> Duration.ofSeconds(count);
            case "m" -> Duration.ofMinutes(count);
            case "h" -> Duration.ofHours(count);
            default -> Duration.ofDays(count);
        };
    }
}
