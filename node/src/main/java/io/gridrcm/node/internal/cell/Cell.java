package io.gridrcm.node.internal.cell;

import io.gridrcm.node.internal.exchange.Exchanges;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.output.CellOutput;
import io.gridrcm.node.internal.sweep.Meter;
import io.gridrcm.node.internal.sweep.Pacer;
import io.gridrcm.protocol.internal.feed.Runs;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.shard.OpenBlock;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.threads.internal.Team;
import java.util.function.Consumer;

/** A cell without its actor. It takes in entries, and performs the coordinator's tasks on its shard. */
final class Cell {

    private final CellSpec spec;
    private final Consumer<ToDriver> driver;
    private final Meter meter = new Meter();
    private final Exchanges exchanges;

    private final Pacer pacer;
    private final Shard shard;
    private final CellOutput output;

    private int lastStep;

    Cell(CellSpec spec, Exchanges.Wire wire, Consumer<ToDriver> driver) {
        this.spec = spec;
        this.driver = driver;

        exchanges = new Exchanges(spec.attempt(), spec.cell(), spec.tuning().chunkInts(), new WatchedWire(wire));
        Peers peers = Peers.of(exchanges, spec.layout().shape(), spec.cell());
        pacer = new Pacer(spec.tuning().levelsAhead());
        Team team = new Team(spec.threads(), spec.tuning().grain(), spec::stopIfAbandoned);
        shard = new Shard(
                new GridSite(spec, peers, meter, pacer, this::report),
                team,
                spec.limits().bytes(),
                spec.limits().mostBytes());
        output = new CellOutput(spec, shard, peers.all());
    }

    /** A loading ends only after every receipt, so no entries come late. */
    void add(int matrix, int[] data) {
        Runs.addTo(openBlock(matrix), data);
    }

    OpenBlock openBlock(int matrix) {
        return shard.openBlock(matrix);
    }

    void perform(int step, Task<?> task) {
        if (step <= lastStep) {
            return;
        }
        lastStep = step;
        Consumer<Outcome> answer =
                outcome -> driver.accept(new ToDriver.Performed(spec.attempt(), step, spec.cell(), outcome));
        work(() -> {
            if (task instanceof Task.Compute batch) {
                pacer.beginStep(step);
                Operation.runAll(batch.operations(), shard)
                        .await(data -> answer.accept(new Outcome.Answer(Ints.wrap(data))));
            } else if (task instanceof Task.Output<?> writing) {
                output.perform(writing, answer);
            } else if (task instanceof Task.StartMeter) {
                meter.restart(shard.entriesInLargestBlock());
                answer.accept(new Outcome.Done());
            } else {
                answer.accept(meter.read());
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

    private void report(int stage, int items) {
        meter.countMessage(0);
        driver.accept(new ToDriver.LevelReached(spec.attempt(), lastStep, stage, items));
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
