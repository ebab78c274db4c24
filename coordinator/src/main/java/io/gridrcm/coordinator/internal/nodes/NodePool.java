package io.gridrcm.coordinator.internal.nodes;

import io.gridrcm.formats.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Shares the nodes' memory among jobs. Jobs get it in the order in which they ask, so small ones cannot starve a large
 * one. But a job that must wait for more nodes holds up nobody.
 */
public final class NodePool {
    public static final String NO_NODE = "waiting for a node to join";
    public static final String HELD_BY_OTHERS = "waiting for memory that other jobs hold";

    private final Duration settling;
    private final List<Reservation> reservations = new ArrayList<>();
    private final List<Ticket> line = new ArrayList<>();
    private final Map<String, Postponed> postponed = new LinkedHashMap<>();
    private List<LiveNode> nodes = List.of();
    private long changedAt = System.nanoTime();

    private record Postponed(Demand demand, Runnable resume) {}

    private static final class Ticket {
        final Demand demand;

        Ticket(Demand demand) {
            this.demand = demand;
        }
    }

    /**
     * Nodes start one after another, so no job is refused until the list of nodes has stood still for {@code settling}.
     */
    public NodePool(Duration settling) {
        this.settling = settling;
    }

    public synchronized void setNodes(List<LiveNode> live) {
        if (!live.equals(nodes)) {
            nodes = live;
            changedAt = System.nanoTime();
            notifyAll();
            resumeWhatFits();
        }
    }

    public synchronized List<NodeStatus> status() {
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

    /**
     * Waits for a cluster with nodes, and judges whether it could hold the job.
     *
     * @param waiting hears why there is no answer yet
     * @throws DoesNotFitException if it could not
     */
    public synchronized void admit(Demand demand, Consumer<String> waiting) throws InterruptedException {
        while (!fitsWhenIdle(demand)) {
            long unsettled = changedAt + settling.toNanos() - System.nanoTime();
            if (!nodes.isEmpty() && unsettled <= 0) {
                if (able(demand).isEmpty()) {
                    throw new BadInputException(shortage(demand));
                }
                throw new DoesNotFitException(shortage(demand));
            }
            waiting.accept(whyWaiting(demand));
            wait(nodes.isEmpty() ? 0 : 1 + TimeUnit.NANOSECONDS.toMillis(unsettled));
        }
    }

    /**
     * Waits, for as long as it takes, until the job's turn has come and its memory is free.
     *
     * @throws NeedsNodesException if the nodes could not hold the job even when idle, so that it keeps no thread
     *     waiting
     */
    public synchronized Reservation reserve(Demand demand, Consumer<String> waiting) throws InterruptedException {
        Ticket ticket = new Ticket(demand);
        line.add(ticket);
        try {
            while (true) {
                boolean turn =
                        line.subList(0, line.indexOf(ticket)).stream().noneMatch(ahead -> fitsWhenIdle(ahead.demand));
                Optional<Planner.Placement> placement =
                        turn ? Planner.place(demand, rooms(demand, false)) : Optional.empty();
                if (placement.isPresent()) {
                    Reservation reservation = new Reservation(this, placement.get(), demand);
                    reservations.add(reservation);
                    return reservation;
                }
                waiting.accept(whyWaiting(demand));
                if (!nodes.isEmpty() && !fitsWhenIdle(demand)) {
                    throw new NeedsNodesException(demand);
                }
                wait();
            }
        } finally {
            line.remove(ticket);
            notifyAll();
        }
    }

    /** Runs {@code resume}, which must not block, once the nodes could hold the job. */
    public synchronized void postpone(String job, Demand demand, Runnable resume) {
        postponed.put(job, new Postponed(demand, resume));
        resumeWhatFits();
    }

    /** Forgets a job, if it is postponed. */
    public synchronized void forget(String job) {
        postponed.remove(job);
    }

    private void resumeWhatFits() {
        for (Iterator<Postponed> jobs = postponed.values().iterator(); jobs.hasNext(); ) {
            Postponed job = jobs.next();
            if (fitsWhenIdle(job.demand())) {
                jobs.remove();
                job.resume().run();
            }
        }
    }

    synchronized void release(Reservation reservation) {
        reservations.remove(reservation);
        notifyAll();
    }

    private String whyWaiting(Demand demand) {
        if (nodes.isEmpty()) {
            return NO_NODE;
        }
        return fitsWhenIdle(demand) ? HELD_BY_OTHERS : "waiting for more nodes: " + shortage(demand);
    }

    private String shortage(Demand demand) {
        List<LiveNode> able = able(demand);
        return able.isEmpty()
                ? "the job names files, and no node has a --data-root"
                : Planner.describeShortage(demand, able);
    }

    private boolean fitsWhenIdle(Demand demand) {
        return Planner.place(demand, rooms(demand, true)).isPresent();
    }

    private List<Planner.Room> rooms(Demand demand, boolean idle) {
        return able(demand).stream()
                .map(node -> new Planner.Room(
                        node, node.memoryBytes() - demand.idBytes() - (idle ? 0 : reservedOn(node)), cellsOn(node)))
                .toList();
    }

    private List<LiveNode> able(Demand demand) {
        return nodes.stream()
                .filter(node -> node.hasDataRoot() || !demand.readsDataRoot())
                .toList();
    }

    private long reservedOn(LiveNode node) {
        return reservations.stream()
                .mapToLong(reservation -> reservation.bytesOn(node))
                .sum();
    }

    private int cellsOn(LiveNode node) {
        return reservations.stream()
                .mapToInt(reservation -> reservation.cellsOn(node))
                .sum();
    }
}
