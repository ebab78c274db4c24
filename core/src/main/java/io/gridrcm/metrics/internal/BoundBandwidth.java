package io.gridrcm.metrics.internal;

import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.BandwidthBound;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;

/** Answers with the {@link BandwidthBound} of a graph that one cell holds whole. */
public record BoundBandwidth(int matrix) implements Fused {
    public static int of(Matrix graph) {
        return Workspaces.askOneCell(graph, new BoundBandwidth(Workspaces.idOf(graph)))
                .nextInt();
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        return Later.of(new int[] {
            BandwidthBound.of(Graphs.wrap(shard.matrix(matrix).block().lists()))
        });
    }
}
