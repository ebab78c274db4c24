package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.component.OrderedComponents;
import io.gridrcm.ordering.internal.grid.GridSweeps;
import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.ordering.internal.refine.Refinement;
import io.gridrcm.ordering.internal.sweep.ComponentLoop;
import io.gridrcm.ordering.internal.sweep.Tuning;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.threads.internal.Team;
import java.util.function.DoubleConsumer;

/** Cuthill-McKee and its reverse, by the fused sweeps. A refinement follows them on one cell. */
public final class CuthillMcKee implements OrderingProgram {
    private static final int BYTES_PER_VERTEX = 48;
    private static final int BYTES_PER_COMPONENT = 128;

    @Override
    public Found order(Graph graph, Options options, Team team) {
        if (options.refinement() == 0) {
            return sweep(graph, options);
        }
        Options rcm = options.withMethod(Method.RCM);
        Found swept = sweep(graph, rcm);
        int[] oldOfNew = Refinement.improve(
                Graphs.adjacencyOf(graph),
                noWiderThanAuto(graph, rcm, swept.permutation()),
                options.refinement(),
                shareDone(graph, options));
        return swept.with(options.method() == Method.CM ? OrderedComponents.reversed(oldOfNew) : oldOfNew);
    }

    @Override
    public long extraBytes(long rows, long entries, Options options) {
        return options.refinement() == 0 ? 0 : OrderedComponents.bytesToImprove(rows, entries);
    }

    @Override
    public boolean needsOneCell(Options options) {
        return options.refinement() > 0;
    }

    @Override
    public MatrixOrder orderOnGrid(Matrix graph, Options options) {
        return GridSweeps.order(graph, options);
    }

    @Override
    public double bytesPerCell(GraphShare share, Options options) {
        return bytesToSweep(share) + extraBytes(share.rows(), share.entries(), options);
    }

    /** The clusters of a walk are freed before components are sought. */
    static double bytesToSweep(GraphShare share) {
        double components = Math.max(share.rows() / 8.0, share.rows() - share.entries() / 2.0);
        return share.heldBytes()
                + BYTES_PER_VERTEX * share.verticesPerCell()
                + Math.max(BYTES_PER_COMPONENT * components / share.cells(), WalkTuning.DEFAULT.bytesPerCell(share));
    }

    static Found sweep(Graph graph, Options options) {
        ComponentLoop loop = new ComponentLoop(Graphs.adjacencyOf(graph), options, Tuning.DEFAULT);
        Permutation permutation = Permutation.wrapOldOfNew(loop.order());
        return new Found(permutation, loop.components(), loop.pseudoDiameter());
    }

    /** Reports the work that follows the sweeps. */
    static DoubleConsumer shareDone(Graph graph, Options options) {
        return share -> options.progress().labelled(0, (long) (share * graph.vertices()));
    }

    private static Permutation noWiderThanAuto(Graph graph, Options options, Permutation swept) {
        if (options.start().equals(Start.AUTO)) {
            return swept;
        }
        Permutation auto = sweep(graph, options.withStart(Start.AUTO)).permutation();
        return Envelope.of(graph, auto).bandwidth() < Envelope.of(graph, swept).bandwidth() ? auto : swept;
    }
}
