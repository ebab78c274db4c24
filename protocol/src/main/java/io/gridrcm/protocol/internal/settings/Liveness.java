package io.gridrcm.protocol.internal.settings;

import com.typesafe.config.Config;
import java.time.Duration;

/**
 * How a dead attempt is told from a slow one. Time is counted in beats of a timer, so a pause of the observer's own
 * process is not held against the others.
 *
 * @param beat how often the coordinator checks each worker's pulse
 * @param timeoutBeats after this many beats of silence, or without progress, the coordinator gives up the attempt
 */
public record Liveness(Duration beat, int timeoutBeats) {

    public static Liveness of(Config config) {
        return new Liveness(config.getDuration("gridrcm.liveness.beat"), config.getInt("gridrcm.liveness.patience"));
    }

    /** After this many beats without a check, a worker takes the coordinator for gone and stops the cells. */
    public int lease() {
        return 3 * timeoutBeats;
    }
}
