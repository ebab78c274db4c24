package io.gridrcm.node.internal.cell;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.block.Labels;
import io.gridrcm.node.internal.components.ComponentSurvey;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.node.internal.sweep.Meter;
import io.gridrcm.node.internal.sweep.Pacer;
import io.gridrcm.node.internal.sweep.Sweeper;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.grid.LabelStep;
import io.gridrcm.ordering.internal.grid.Labelling;
import io.gridrcm.ordering.internal.grid.Swept;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Later;

/** Takes a cell's part in the steps of an ordering, and says which part of the report each counts as. */
final class CellLabelling implements Labelling {
    /** A label and an offset. */
    private static final int BYTES_PER_VERTEX = 2 * Integer.BYTES;

    private final CellSpec spec;
    private final CellGraph graph;
    private final Meter meter;
    private final Labels labels;
    private final Sweeper sweeper;

    CellLabelling(CellSpec spec, CellGraph graph, Peers peers, Meter meter, Pacer pacer) {
        this.spec = spec;
        this.graph = graph;
        this.meter = meter;
        labels = new Labels(graph);
        sweeper = new Sweeper(graph, peers, spec.tuning(), meter, pacer);
    }

    @Override
    public long nextSeed() {
        meter.enter(Outcome.Part.SEARCH_OTHER);
        return labels.nextSeed();
    }

    @Override
    public Later<Swept> sweep(LabelStep.Sweep sweep, Reporting.Reports reports) {
        return sweeper.sweep(sweep, reports);
    }

    @Override
    public void keepSweep() {
        meter.enter(Outcome.Part.ORDERING_OTHER);
        labels.set(sweeper.labels());
    }

    @Override
    public Later<ComponentCount> findComponents(LabelStep.FindComponents step) {
        meter.enter(Outcome.Part.SEARCH_OTHER);
        sweeper.forgetClusters();
        // The other cells of this node are at work too, so each keeps to one thread.
        Options options = Options.defaults()
                .withMethod(Method.CM)
                .withStart(step.rule())
                .withThreads(1)
                .withProgress((sweep, vertices) -> spec.stopIfAbandoned());
        return new ComponentSurvey(graph, labels, spec.tuning(), step).run().then(found -> {
            meter.enter(Outcome.Part.ORDERING_OTHER);
            return found.small().order(options).map(depth -> new ComponentCount(found.components(), depth));
        });
    }

    @Override
    public int[] positions(boolean reverse) {
        meter.enter(Outcome.Part.ORDERING_OTHER);
        return labels.toPositions(reverse);
    }

    @Override
    public long entries() {
        return graph.owned();
    }

    @Override
    public long bytes() {
        return BYTES_PER_VERTEX * entries();
    }
}
