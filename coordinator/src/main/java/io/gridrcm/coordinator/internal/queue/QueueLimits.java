package io.gridrcm.coordinator.internal.queue;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The operator's bounds on jobs.
 *
 * @param maxLive the most jobs that are queued or running
 * @param maxCells of a grid that a user names
 * @param maxAttempts after this many, a job fails
 * @param retention how long an ended job is kept; for ever, if absent
 * @param settling how long the list of nodes must stand still before a job is refused as too large
 */
public record QueueLimits(
        int maxLive,
        int maxCells,
        int maxAttempts,
        @Nullable Duration retention,
        Duration settling) {
    public static final QueueLimits DEFAULTS = new QueueLimits(10_000, 256, 5, null);

    public QueueLimits(int maxLive, int maxCells, int maxAttempts, @Nullable Duration retention) {
        this(maxLive, maxCells, maxAttempts, retention, Duration.ofMinutes(1));
    }

    public QueueLimits withSettling(Duration time) {
        return new QueueLimits(maxLive, maxCells, maxAttempts, retention, time);
    }
}
