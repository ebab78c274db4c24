package io.gridrcm.coordinator.internal.nodes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The nodes, and the memory that is reserved on them. Being immutable, it also answers "what if". */
record Ledger(List<LiveNode> nodes, List<Reservation> held) {
    Ledger plus(Reservation more) {
        return new Ledger(nodes, Stream.concat(held.stream(), Stream.of(more)).toList());
    }

    Ledger only(Predicate<Reservation> kept) {
        return new Ledger(nodes, held.stream().filter(kept).toList());
    }

    boolean fits(Demand demand) {
        return Planner.fits(
                demand,
                able(demand).stream().mapToLong(node -> freeOn(node, demand)).toArray());
    }

    /** A job that {@code maySpread} can get more cells than it needs. */
    Optional<Planner.Placement> place(Demand demand, boolean maySpread) {
        if (!fits(demand)) {
            return Optional.empty();
        }
        List<Planner.Room> rooms = able(demand).stream()
                .map(node -> new Planner.Room(node, freeOn(node, demand), cellsOn(node)))
                .toList();
        return Planner.place(demand, rooms).map(least -> maySpread ? Planner.spread(demand, least, rooms) : least);
    }

    List<LiveNode> able(Demand demand) {
        return nodes.stream()
                .filter(node -> node.hasDataRoot() || !demand.readsDataRoot())
                .toList();
    }

    List<NodeStatus> status() {
        return nodes.stream()
                .map(node -> new NodeStatus(
                        node.name(),
                        node.heapBytes(),
                        node.memoryBytes(),
                        reservedOn(node),
                        cellsOn(node),
                        node.threads(),
                        node.hasDataRoot()))
                .toList();
    }

    private long freeOn(LiveNode node, Demand demand) {
        return node.memoryBytes() - demand.idBytes() - reservedOn(node);
    }

    private long reservedOn(LiveNode node) {
        return held.stream().mapToLong(reservation -> reservation.bytesOn(node)).sum();
    }

    private int cellsOn(LiveNode node) {
        return held.stream().mapToInt(reservation -> reservation.cellsOn(node)).sum();
    }
}
