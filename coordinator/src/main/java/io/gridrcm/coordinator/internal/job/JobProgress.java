package io.gridrcm.coordinator.internal.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a live job is doing.
 *
 * @param phase {@code waiting}, {@code loading}, {@code searching}, {@code ordering}, {@code measuring},
 *     {@code computing} or {@code storing}
 * @param sweep counts from 1, and is 0 outside the sweeps
 * @param level of that sweep
 * @param share from 0 to 1: of the vertices that the sweep has labelled, or of the work of another phase
 * @param message why the job waits, or what it computes
 * @param warnings what the computation has warned of so far, if anything
 */
public record JobProgress(
        String phase,
        int sweep,
        int level,
        double share,
        @Nullable String message,
        @Nullable List<String> warnings) {
    public static final JobProgress WAITING_ITS_TURN = waiting("waiting for its turn");

    public static final String COMPUTING = "computing";

    public JobProgress(String phase, int sweep, int level, double share, @Nullable String message) {
        this(phase, sweep, level, share, message, null);
    }

    public static JobProgress waiting(String reason) {
        return new JobProgress("waiting", 0, 0, 0, reason);
    }

    public static JobProgress of(String phase, double share) {
        return new JobProgress(phase, 0, 0, share, null);
    }

    public JobProgress withWarnings(List<String> all) {
        return new JobProgress(phase, sweep, level, share, message, all.isEmpty() ? null : all);
    }
}
