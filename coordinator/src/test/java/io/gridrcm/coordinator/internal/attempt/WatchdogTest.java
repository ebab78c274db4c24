package io.gridrcm.coordinator.internal.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.settings.Liveness;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private final Watchdog watchdog = new Watchdog(new Liveness(Duration.ofSeconds(1), 10), List.of("a", "b"));

    @Test
    void takesDataForASignOfLife() {
        for (int beat = 0; beat < 50; beat++) {
            watchdog.hearFrom(0);
            watchdog.hearFrom(1);
            assertThat(beat()).isEmpty();
        }
    }

    @Test
    void namesTwoLiveNodesThatCannotTalk() {
        pulse("a", 1);
        pulse("b", -1);
        assertThat(beat().orElseThrow().brokenLink()).contains(new AttemptFailedException.BrokenLink("a", "b"));
    }

    @Test
    void blamesASilentNodeAndNotTheLinkToIt() {
        for (int beat = 0; beat < 10; beat++) {
            pulse("a", beat < 8 ? -1 : 1);
            assertThat(beat()).isEmpty();
        }
        assertThat(beat().orElseThrow()).hasMessage("node b was silent for 10.0 s");
    }

    private void pulse(String node, int unanswering) {
        watchdog.hear(new ToDriver.Pulse(new AttemptId("job", 1), node, 0, true, "", unanswering));
    }

    private Optional<AttemptFailedException> beat() {
        return watchdog.beat(() -> "", OptionalInt.empty());
    }
}
