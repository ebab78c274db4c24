package io.gridrcm.node.internal.cell;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.AdjacencyBuilder;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Exchanges;
import io.gridrcm.node.internal.exchange.GridSite;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.output.CellOutput;
import io.gridrcm.node.internal.sweep.Meter;
import io.gridrcm.node.internal.sweep.Pacer;
import io.gridrcm.protocol.internal.feed.GraphRuns;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.threads.internal.Team;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cell without its actor. It takes in entries, and performs the coordinator's tasks: those of the algebra on its
 * shard, and those of an ordering on its block of the graph.
 */
final class Cell {
    /** Each sorts in a buffer of its own, and the memory reserved for loading has room for this many. */
    private static final int MOST_BUILDERS = 4;

    private final CellSpec spec;
    private final Consumer<ToDriver> driver;
    private final Meter meter = new Meter();
    private final Exchanges exchanges;
    private final Peers peers;
    private final Pacer pacer;
    private final Shard shard;
    private final CellOutput output;
    private @Nullable AdjacencyBuilder loading;
    private @Nullable CellTasks tasks;
    private long entries;
    private int lastStep;

    Cell(CellSpec spec, Exchanges.Wire wire, Consumer<ToDriver> driver) {
        this.spec = spec;
        this.driver = driver;
        Layout layout = spec.layout();
        exchanges = new Exchanges(spec.attempt(), spec.cell(), spec.tuning().chunkInts(), new WatchedWire(wire));
        peers = Peers.of(exchanges, layout.shape(), spec.cell());
        pacer = new Pacer(spec.tuning().levelsAhead(), layout.vertices(), spec.cell() == 0 ? this::reportLevel : null);
        Team team = new Team(spec.threads(), spec.tuning().grain(), spec::stopIfAbandoned);
        shard = new Shard(
                new GridSite(layout, spec.cell(), peers, (stage, items) -> reportLevel(lastStep, stage, items)),
                team,
                spec.limits().bytes(),
                spec.limits().mostBytes());
        output = new CellOutput(spec, shard, peers.all());
    }

    /** A loading ends only after every receipt, so no entries come late. */
    void add(int matrix, int[] data) {
        if (matrix == ToCell.Entries.GRAPH) {
            addToGraph(data);
        } else {
            shard.add(matrix, data);
        }
    }

    void perform(int step, Task<?> task) {
        if (step <= lastStep) {
            return;
        }
        lastStep = step;
        Consumer<Outcome> answer =
                outcome -> driver.accept(new ToDriver.Performed(spec.attempt(), step, spec.cell(), outcome));
        work(() -> {
            if (task instanceof Task.Seal) {
                seal(answer);
            } else if (task instanceof Task.Compute batch) {
                Operation.runAll(batch.operations(), shard)
                        .await(data -> answer.accept(new Outcome.Answer(Ints.wrap(data))));
            } else if (task instanceof Task.Output<?> writing) {
                output.perform(writing, answer);
            } else if (task instanceof Task.StartMeter) {
                meter.restart(shard.entriesInLargestBlock());
                answer.accept(new Outcome.Done());
            } else if (task instanceof Task.ReadMeter) {
                answer.accept(meter.read());
            } else if (task instanceof Task.Adopt adopt) {
                shard.put(adopt.vector(), requireNonNull(tasks).result().toVector());
                tasks = null;
                answer.accept(new Outcome.Done());
            } else {
                requireNonNull(tasks, "the cell is not sealed").perform(step, task, answer);
            }
        });
    }

    void grant(int step, int level) {
        work(() -> pacer.grant(step, level));
    }

    void receive(ToCell.Chunk chunk) {
        work(() -> exchanges.receive(chunk));
    }

    /** Removes what an unfinished attempt would leave on disk. */
    void stop() {
        output.discard();
    }

    int missingSender() {
        return exchanges.missingSender();
    }

    private void work(Runnable action) {
        meter.beginWork();
        action.run();
        exchanges.proceed();
        meter.endWork();
    }

    private void addToGraph(int[] runs) {
        entries += GraphRuns.entriesIn(runs);
        if (entries > spec.limits().entries()) {
            throw new OutOfMemoryError("the cell has room for " + spec.limits().entries() + " entries");
        }
        GraphRuns.addTo(graphBuilder(), runs);
    }

    /** Made on first use, since only an ordering needs it. */
    private AdjacencyBuilder graphBuilder() {
        if (loading == null) {
            loading = new AdjacencyBuilder(
                    spec.layout().blockColumns(), spec.layout().blockRows());
        }
        return loading;
    }

    private void seal(Consumer<Outcome> answer) {
        AdjacencyBuilder builder = graphBuilder();
        loading = null;
        Block block = new Block(spec.layout(), spec.cell(), builder.build(Math.min(spec.threads(), MOST_BUILDERS)));
        Outcome sealed = new Outcome.Sealed(block.columns().entries(), builder.hasMirroredOnly());
        tasks = new CellTasks(spec, block, shard, peers, meter, pacer);
        block.countDegrees(peers, () -> answer.accept(sealed));
    }

    private void reportLevel(int step, int level, int visited) {
        meter.countMessage(0);
        driver.accept(new ToDriver.LevelReached(spec.attempt(), step, level, visited));
    }

    /** Counts what the cell sends, and ends an abandoned cell's program at its next exchange. */
    private final class WatchedWire implements Exchanges.Wire {
        private final Exchanges.Wire wire;

        WatchedWire(Exchanges.Wire wire) {
            this.wire = wire;
        }

        @Override
        public void send(int cell, ToCell.Chunk chunk) {
            meter.countMessage(chunk.data().values().length);
            wire.send(cell, chunk);
        }

        @Override
        public void flush() {
            spec.stopIfAbandoned();
            wire.flush();
        }
    }
}
