package io.gridrcm.coordinator.internal.nodes;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a cluster could hold when idle: its nodes' memory for cells, in bytes and largest first.
 *
 * @param withDataRoot of those among them that have a data root
 */
public record Capacity(List<Long> nodes, List<Long> withDataRoot) {
    public Capacity {
        nodes = List.copyOf(nodes);
        withDataRoot = List.copyOf(withDataRoot);
    }

    static Capacity of(List<LiveNode> live) {
        return new Capacity(memoryOf(live, node -> true), memoryOf(live, LiveNode::hasDataRoot));
    }

    boolean holds(Demand demand) {
        List<Long> able = demand.readsDataRoot() ? withDataRoot : nodes;
        return Planner.fits(
                demand,
                able.stream().mapToLong(bytes -> bytes - demand.idBytes()).toArray());
    }

    /** Whether this has a node as large for each of the other's, and so holds every job that the other does. */
    boolean covers(Capacity other) {
        return covers(nodes, other.nodes) && covers(withDataRoot, other.withDataRoot);
    }

    private static boolean covers(List<Long> these, List<Long> those) {
        return these.size() >= those.size()
                && IntStream.range(0, those.size()).allMatch(k -> these.get(k) >= those.get(k));
    }

    private static List<Long> memoryOf(List<LiveNode> live, Predicate<LiveNode> counts) {
        return live.stream()
                .filter(counts)
                .map(LiveNode::memoryBytes)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
