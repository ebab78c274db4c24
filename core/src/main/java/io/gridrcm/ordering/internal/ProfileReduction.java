package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.component.OrderedComponents;
import io.gridrcm.ordering.internal.sloan.Sloan;
import io.gridrcm.threads.internal.Team;

/** Sloan's algorithm, which improves on the order that the sweeps find. */
public final class ProfileReduction implements OrderingProgram {
    @Override
    public Found order(Graph graph, Options options, Team team) {
        Found swept = CuthillMcKee.sweep(graph, options.withMethod(Method.RCM));
        return swept.with(
                Sloan.improve(Graphs.adjacencyOf(graph), swept.permutation(), CuthillMcKee.shareDone(graph, options)));
    }

    @Override
    public long extraBytes(long rows, long entries, Options options) {
        return OrderedComponents.bytesToImprove(rows, entries);
    }

    @Override
    public double bytesPerCell(GraphShare share, Options options) {
        return CuthillMcKee.bytesToSweep(share) + extraBytes(share.rows(), share.entries(), options);
    }
}
