package io.gridrcm.bench.simulation;

import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.coordinator.internal.attempt.Cells;
import io.gridrcm.node.internal.cell.CellSpec;
import io.gridrcm.node.internal.cell.Roots;
import io.gridrcm.protocol.internal.feed.Feeder;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Real cells, each on a simulated machine, and a coordinator on one more. The calling thread runs them all, a message
 * at a time in the order of virtual time.
 *
 * <p>A cell is charged its processor time, and a message its way through the {@link Network}. Nothing is charged for
 * the actors, serialization, garbage collection or the coordinator's own few sums.
 */
final class SimulatedGrid implements Cells {
    /** Allowed for the headers of every layer, and for the scalars of a task or an outcome. */
    static final int HEADER_BYTES = 200;

    private final AttemptPlan plan;
    private final List<Core> cores;
    private final int driver;
    private final Network<Message> network;
    private Moment now = Moment.START;
    private int step;

    @SuppressWarnings("NullAway") // no worker hosts these cells
    SimulatedGrid(GridShape shape, GridTuning tuning, Network.Speed speed, LongSupplier processorNanos) {
        Layout layout = new Layout(shape, tuning.runBits());
        plan = AttemptPlan.onOneNode(new AttemptId("simulated", 1), layout, tuning, null);
        driver = shape.cells();
        network = new Network<>(driver + 1, speed);
        cores = IntStream.range(0, shape.cells())
                .mapToObj(cell -> new CellSpec(
                        plan.id(), layout, tuning, plan.limits(), cell, 1, new Roots(null, null), () -> false))
                .map(spec -> new Core(spec, driver, processorNanos))
                .toList();
    }

    /** Gives the cells their entries, in no virtual time. */
    @Override
    public void feed(Feeder.Reading reading) throws IOException {
        Inlets inlets = new Inlets(
                plan.layout(),
                plan.tuning().chunkInts(),
                matrix -> (cell, chunk) -> cores.get(cell).add(matrix, chunk));
        reading.streamTo(inlets);
        inlets.flush();
    }

    @Override
    public int readers() {
        return 1;
    }

    /** The coordinator's time. */
    Moment now() {
        return now;
    }

    @Override
    public AttemptPlan plan() {
        return plan;
    }

    @Override
    @SuppressWarnings("unchecked") // a cell answers a Task<R> with an R
    public <R extends Outcome> List<R> perform(Task<R> task, Reporting.Reports listener) {
        tellCells(new ToCell.Perform(plan.id(), ++step, task));
        SortedMap<Integer, R> outcomes = new TreeMap<>();
        while (outcomes.size() < cores.size()) {
            ToDriver news = runUntilNews();
            if (news instanceof ToDriver.LevelReached reached) {
                tellCells(new ToCell.Grant(
                        plan.id(), step, reached.level() + plan.tuning().levelsAhead()));
                listener.reached(reached.level(), reached.visited());
            } else {
                ToDriver.Performed performed = (ToDriver.Performed) news;
                outcomes.put(performed.cell(), (R) performed.outcome());
            }
        }
        return List.copyOf(outcomes.values());
    }

    private ToDriver runUntilNews() {
        while (!network.isIdle()) {
            Network.Arrival<Message> arrival = network.next();
            int machine = arrival.receiver();
            if (machine == driver) {
                now = arrival.at();
                return (ToDriver) arrival.message();
            }
            for (Core.Sent sent : cores.get(machine).handle((ToCell) arrival.message(), arrival.at())) {
                network.send(machine, sent.receiver(), sent.message(), bytesOf(sent.message()), sent.at());
            }
        }
        throw new IllegalStateException("in step " + step + ", cells wait and no message is on its way");
    }

    private void tellCells(ToCell message) {
        for (int cell = 0; cell < cores.size(); cell++) {
            network.send(driver, cell, message, bytesOf(message), now);
        }
    }

    private static long bytesOf(Message message) {
        long ints = message instanceof ToCell.Chunk chunk ? chunk.data().values().length : 0;
        return HEADER_BYTES + Integer.BYTES * ints;
    }
}
