package io.gridrcm.coordinator.internal.attempt;

import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.settings.Liveness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells a dead attempt from a slow one. An attempt is dead when a node is silent, when a link carries nothing in spite
 * of resends, or when all is idle though a step is unfinished. A cell may compute for as long as it needs.
 */
final class Watchdog {
    /** A node that was heard within this many beats is alive, so a link to it is to blame. */
    private static final int RECENT_BEATS = 2;

    private final Liveness liveness;
    private final List<String> nodes;
    private final Map<String, Integer> silentBeats = new LinkedHashMap<>();
    private final Map<String, ToDriver.Pulse> pulses = new LinkedHashMap<>();
    private int idleBeats;

    Watchdog(Liveness liveness, List<String> nodes) {
        this.liveness = liveness;
        this.nodes = nodes;
        nodes.forEach(node -> silentBeats.put(node, 0));
    }

    void hear(ToDriver.Pulse pulse) {
        silentBeats.put(pulse.node(), 0);
        ToDriver.Pulse last = pulses.get(pulse.node());
        boolean advanced = last == null || pulse.handled() > last.handled();
        // A node whose letters never reach the driver would be busy with resending them for ever.
        boolean resendsToDriver = pulse.unanswering() == nodes.size();
        if (advanced || (pulse.busy() && !resendsToDriver)) {
            noteProgress();
        }
        if (last == null || pulse.handled() >= last.handled()) {
            pulses.put(pulse.node(), pulse);
        }
    }

    /** Data that arrives is a sign of life, as good as the pulse that may wait behind it. */
    void hearFrom(int node) {
        silentBeats.put(nodes.get(node), 0);
        noteProgress();
    }

    void noteProgress() {
        idleBeats = 0;
    }

    /** Counts a beat, and returns the cause of death, if any. A node may be {@code unanswering} the driver. */
    Optional<AttemptFailedException> beat(Supplier<String> awaited, OptionalInt unanswering) {
        silentBeats.replaceAll((node, beats) -> beats + 1);
        for (Map.Entry<String, Integer> node : silentBeats.entrySet()) {
            if (node.getValue() > liveness.timeoutBeats()) {
                return failure("node " + node.getKey() + " was silent for " + timeoutText());
            }
        }
        if (unanswering.isPresent() && isAlive(nodes.get(unanswering.getAsInt()))) {
            return failure("node " + nodes.get(unanswering.getAsInt()) + " acknowledged nothing for " + timeoutText());
        }
        for (ToDriver.Pulse pulse : pulses.values()) {
            int other = pulse.unanswering();
            if (other >= 0 && other < nodes.size() && isAlive(pulse.node()) && isAlive(nodes.get(other))) {
                return Optional.of(new AttemptFailedException(
                        new AttemptFailedException.BrokenLink(pulse.node(), nodes.get(other))));
            }
        }
        // A node that falls silent also stalls the others, and is the better explanation, so this waits longer.
        if (++idleBeats <= liveness.timeoutBeats() + 2) {
            return Optional.empty();
        }
        Stream<String> waits =
                Stream.concat(Stream.of(awaited.get()), pulses.values().stream().map(ToDriver.Pulse::waits));
        return failure("nothing moved for " + timeoutText() + ": "
                + waits.filter(wait -> !wait.isEmpty()).limit(4).collect(Collectors.joining(", ")));
    }

    private boolean isAlive(String node) {
        return silentBeats.getOrDefault(node, 0) <= RECENT_BEATS;
    }

    private static Optional<AttemptFailedException> failure(String cause) {
        return Optional.of(new AttemptFailedException(cause, false));
    }

    private String timeoutText() {
        return liveness.beat().multipliedBy(liveness.timeoutBeats()).toMillis() / 1000.0 + " s";
    }
}
