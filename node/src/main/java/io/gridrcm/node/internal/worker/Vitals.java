package io.gridrcm.node.internal.worker;

import io.gridrcm.protocol.internal.message.ProbeAnswered;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the probes have shown of one attempt's cells on this node. */
final class Vitals {
    private static final int WAITS_NAMED = 3;

    private final Map<Integer, ProbeAnswered> latest = new TreeMap<>();
    private final Set<Integer> unanswered = new HashSet<>();

    /** Whether the cell has answered its last probe. If so, it is now taken to have a new one. */
    boolean mayProbe(int cell) {
        return unanswered.add(cell);
    }

    void record(ProbeAnswered answer) {
        unanswered.remove(answer.cell());
        latest.put(answer.cell(), answer);
    }

    boolean isBusy() {
        return !unanswered.isEmpty();
    }

    long handled() {
        return latest.values().stream().mapToLong(ProbeAnswered::handled).sum();
    }

    String waits() {
        return latest.values().stream()
                .filter(answer -> answer.missingSender() >= 0)
                .limit(WAITS_NAMED)
                .map(answer -> "cell " + answer.cell() + " waits for cell " + answer.missingSender())
                .collect(Collectors.joining(", "));
    }
}
