package io.gridrcm.node.internal.cell;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.node.internal.block.Lending;
import io.gridrcm.node.internal.block.Positions;
import io.gridrcm.node.internal.components.ComponentSurvey;
import io.gridrcm.node.internal.components.SmallComponents;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.sweep.Meter;
import io.gridrcm.node.internal.sweep.Pacer;
import io.gridrcm.node.internal.sweep.Sweeper;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.OrderingProgram;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Outcome.Part;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Performs the tasks on a sealed block, and keeps what one task leaves for the next. */
final class CellTasks {
    private static final Outcome DONE = new Outcome.Done();

    private final CellSpec spec;
    private final Block block;
    private final Shard shard;
    private final Peers peers;
    private final Meter meter;
    private final Pacer pacer;
    private @Nullable Labelling labelling;
    private @Nullable Positions result;

    CellTasks(CellSpec spec, Block block, Shard shard, Peers peers, Meter meter, Pacer pacer) {
        this.spec = spec;
        this.block = block;
        this.shard = shard;
        this.peers = peers;
        this.meter = meter;
        this.pacer = pacer;
    }

    void perform(int step, Task<?> task, Consumer<Outcome> answer) {
        if (task instanceof Task.Begin) {
            meter.restart(block.columns().entries());
            result = null;
            labelling = new Labelling();
            answer.accept(DONE);
        } else if (task instanceof Task.Finish finish) {
            meter.enter(Part.ORDERING_OTHER);
            result = requireNonNull(labelling).labels.toPositions(finish.reverse());
            labelling = null;
            answer.accept(meter.read());
        } else if (task instanceof Task.Measure measure) {
            positions(measure.reordered()).measure(peers, answer::accept);
        } else if (task instanceof Task.CountFactor count) {
            positions(count.reordered()).countFactor(peers, answer::accept);
        } else if (task instanceof Task.Restore) {
            result = Positions.identity(block);
            answer.accept(DONE);
        } else if (task instanceof Task.Fetch fetch) {
            answer.accept(result().slice(fetch.inverse(), fetch.from(), fetch.count()));
        } else {
            requireNonNull(labelling).perform(step, task, answer);
        }
    }

    Positions result() {
        return requireNonNull(result);
    }

    private Positions positions(boolean reordered) {
        return reordered ? result() : Positions.identity(block);
    }

    /** What lives from {@code Begin} to {@code Finish}. */
    private final class Labelling {
        private final Labels labels = new Labels(block);
        private final Sweeper sweeper = new Sweeper(block, peers, spec.tuning(), meter, pacer);
        private @Nullable SmallComponents small;

        void perform(int step, Task<?> task, Consumer<Outcome> answer) {
            if (task instanceof Task.Sweep sweep) {
                pacer.beginSweep(step);
                sweeper.sweep(sweep, answer::accept);
            } else if (task instanceof Task.Keep) {
                meter.enter(Part.ORDERING_OTHER);
                labels.set(sweeper.labels());
                answer.accept(DONE);
            } else if (task instanceof Task.FindSeed) {
                meter.enter(Part.SEARCH_OTHER);
                answer.accept(new Outcome.Seed(labels.nextSeed()));
            } else if (task instanceof Task.FindComponents find) {
                meter.enter(Part.SEARCH_OTHER);
                sweeper.forgetClusters();
                new ComponentSurvey(block, peers, labels, spec.tuning(), find).run((found, smallOnes) -> {
                    small = smallOnes;
                    answer.accept(found);
                });
            } else if (task instanceof Task.OrderSmall wave) {
                meter.enter(Part.ORDERING_OTHER);
                requireNonNull(small).order(wave, spec.kernelOptions(), answer::accept);
            } else if (task instanceof Task.Lend lend) {
                meter.enter(Part.ORDERING_OTHER);
                Lending.copy(block, shard, lend.matrix());
                answer.accept(DONE);
            } else if (task instanceof Task.Label label) {
                labels.set(shard.vector(label.vector()).piece(0));
                answer.accept(DONE);
            } else {
                meter.enter(Part.ORDERING_OTHER);
                answer.accept(orderWhole((Task.OrderWhole) task));
            }
        }

        /** On a grid of one cell, slots are vertices and the block is the graph. */
        private Outcome orderWhole(Task.OrderWhole task) {
            Graph graph = Graphs.wrap(block.columns());

            Options options = spec.kernelOptions()
                    .withStart(Start.parse(task.start(), 0))
                    .withMethod(task.method())
                    .withRefinement(task.refinement());
            OrderingProgram.Found ordering = task.method().program().order(graph, options, shard.team());
            labels.set(ordering.permutation());
            return new Outcome.Ordered(ordering.components(), ordering.pseudoDiameter());
        }
    }
}
