package io.gridrcm.metrics.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;
import io.gridrcm.threads.internal.Team;

/**
 * Brings a graph to cell 0, which answers with the cost of an order's Cholesky factor.
 *
 * @param newOfOld as for {@link MeasureEnvelope}
 * @param withInput whether another thread counts that of the input's order meanwhile, which then follows in the answer
 */
public record MeasureFactor(int matrix, int newOfOld, boolean withInput) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart graph = shard.matrix(matrix);
        int n = graph.shape().rows();
        return Routing.spreadInts(shard, Axis.ALL, n, MeasureEnvelope.positions(shard, newOfOld, n))
                .then(positions -> Shuffle.whole(shard, graph)
                        .map(whole -> shard.site().cell() == 0 ? count(whole, positions, shard.team()) : new int[0]));
    }

    private int[] count(Block whole, int[] positions, Team team) {
        Graph graph = Graphs.wrap(whole.lists());
        Cholesky[] factors = new Cholesky[withInput ? 2 : 1];
        team.forEach(
                factors.length,
                whole.entries(),
                k -> factors[k] =
                        k == 0 ? Cholesky.of(graph, Permutation.wrapNewOfOld(positions)) : Cholesky.of(graph));
        Parcel answer = new Parcel();
        for (Cholesky factor : factors) {
            Factors.put(factor, answer);
        }
        return answer.toInts();
    }
}
