package io.gridrcm.bench.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Machines on one switch, each with a link out and a link in. A message holds first the sender's link and, a latency
 * later, the receiver's, each for as long as its bytes take. It waits while a link is held, and loses no other time.
 */
final class Network<M> {
    record Speed(double latencyMicros, double gigabitsPerSecond) {}

    /** A message that has come in whole. */
    record Arrival<M>(int receiver, M message, Moment at) {}

    private record Flight<M>(int receiver, M message, Moment firstBit, long transferNanos, long number) {}

    private final Speed speed;
    private final Moment[] outFree;
    private final Moment[] inFree;
    private final Queue<Flight<M>> flights = new PriorityQueue<>(
            Comparator.<Flight<M>>comparingLong(flight -> flight.firstBit().nanos())
                    .thenComparingLong(Flight::number));
    private long sent;

    Network(int machines, Speed speed) {
        this.speed = speed;
        outFree = new Moment[machines];
        Arrays.fill(outFree, Moment.START);
        inFree = outFree.clone();
    }

    /** No message may be sent earlier than the last one taken had begun to arrive. */
    void send(int sender, int receiver, M message, long bytes, Moment at) {
        long transferNanos = Math.round(Byte.SIZE * bytes / speed.gigabitsPerSecond());
        Moment departure = at.orLater(outFree[sender]);
        outFree[sender] = departure.afterTransfer(transferNanos);
        Moment firstBit = departure.afterLatency(Math.round(1000 * speed.latencyMicros()));
        flights.add(new Flight<>(receiver, message, firstBit, transferNanos, sent++));
    }

    boolean isIdle() {
        return flights.isEmpty();
    }

    /** Takes the message whose first bit comes next. Each machine gets its own in the order of their arrival. */
    Arrival<M> next() {
        Flight<M> flight = flights.remove();
        int receiver = flight.receiver();
        inFree[receiver] = flight.firstBit().orLater(inFree[receiver]).afterTransfer(flight.transferNanos());
        return new Arrival<>(receiver, flight.message(), inFree[receiver]);
    }
}
