package io.gridrcm.protocol.internal.message;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;

/**
 * Where an attempt's letters go.
 *
 * @param ends the actors that take frames: each node's worker, and then the driver
 */
public record Routes(List<ActorRef<Message>> ends, Ints nodeOfCell) {
    /** The driver's index among the ends. */
    public int driver() {
        return ends.size() - 1;
    }

    /** The index of the end that has that {@link Letter} address. */
    public int endOf(int address) {
        if (address >= 0) {
            return nodeOfCell.values()[address];
        }
        return address == Letter.DRIVER ? driver() : Letter.toHost(0) - address;
    }

    public List<Integer> cellsOf(int node) {
        return IntStream.range(0, nodeOfCell.values().length)
                .filter(cell -> endOf(cell) == node)
                .boxed()
                .toList();
    }
}
