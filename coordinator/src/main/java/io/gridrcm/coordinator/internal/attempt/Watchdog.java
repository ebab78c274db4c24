package io.gridrcm.coordinator.internal.attempt;

import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.settings.Liveness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells a dead attempt from a slow one. An attempt is dead when a node is silent, or when every cell is idle though a
 * step is unfinished, which means that a message was lost. A cell may compute for as long as it needs.
 */
final class Watchdog {
    private final Liveness liveness;
    private final Map<String, Integer> silentBeats = new LinkedHashMap<>();
    private final Map<String, ToDriver.Pulse> pulses = new LinkedHashMap<>();
    private int idleBeats;

    Watchdog(Liveness liveness, List<String> nodes) {
        this.liveness = liveness;
        nodes.forEach(node -> silentBeats.put(node, 0));
    }

    void hear(ToDriver.Pulse pulse) {
        silentBeats.put(pulse.node(), 0);
        ToDriver.Pulse last = pulses.get(pulse.node());
        boolean advanced = last == null || pulse.handled() > last.handled();
        if (advanced || pulse.busy()) {
            noteProgress();
        }
        if (last == null || pulse.handled() >= last.handled()) {
            pulses.put(pulse.node(), pulse);
        }
    }

    void noteProgress() {
        idleBeats = 0;
    }

    /** Counts a beat, and returns the cause of death, if any. */
    Optional<String> beat(Supplier<String> awaited) {
        silentBeats.replaceAll((node, beats) -> beats + 1);
        for (Map.Entry<String, Integer> node : silentBeats.entrySet()) {
            if (node.getValue() > liveness.patience()) {
                return Optional.of("node " + node.getKey() + " was silent for " + patience());
            }
        }
        // A node that falls silent also stalls the others, and is the better explanation, so this waits longer.
        if (++idleBeats <= liveness.patience() + 2) {
            return Optional.empty();
        }
        Stream<String> waits =
                Stream.concat(Stream.of(awaited.get()), pulses.values().stream().map(ToDriver.Pulse::waits));
        return Optional.of("a message was lost, and nothing moved for " + patience() + ": "
                + waits.filter(wait -> !wait.isEmpty()).limit(4).collect(Collectors.joining(", ")));
    }

    private String patience() {
        return liveness.beat().multipliedBy(liveness.patience()).toMillis() / 1000.0 + " s";
    }
}
