package io.gridrcm.metrics.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;

/** Answers with the bandwidth and the profile of a graph that one cell holds whole. */
public record MeasureWhole(int matrix, int newOfOld) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Graph graph = Graphs.wrap(shard.matrix(matrix).block().lists());
        return Routing.spreadIndices(shard, Axis.ALL, shard.vector(newOfOld), graph.vertices())
                .map(positions -> {
                    Envelope found = Envelope.of(
                            graph,
                            Permutation.wrapNewOfOld(positions),
                            shard.team().threads());
                    return new Parcel()
                            .putInt(found.bandwidth())
                            .putLong(found.profile())
                            .toInts();
                });
    }
}
