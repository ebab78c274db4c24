package io.gridrcm.metrics.internal;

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
import java.util.List;

/**
 * Brings a graph to cell 0, which answers with the cost of an order's Cholesky factor.
 *
 * @param newOfOld as for {@link MeasureEnvelope}
 */
public record MeasureFactor(int matrix, int newOfOld) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart graph = shard.matrix(matrix);
        int n = graph.shape().rows();
        return Routing.spreadInts(shard, Axis.ALL, n, MeasureEnvelope.positions(shard, newOfOld, n))
                .then(positions -> Shuffle.whole(shard, graph)
                        .map(whole -> shard.site().cell() == 0 ? count(whole, positions) : new int[0]));
    }

    static Cholesky factorIn(List<int[]> answers) {
        return Factors.take(new Parcel.Reader(answers.get(0)));
    }

    private static int[] count(Block whole, int[] positions) {
        Cholesky factor = Cholesky.of(Graphs.wrap(whole.lists()), Permutation.wrapNewOfOld(positions));
        return Factors.put(factor, new Parcel()).toInts();
    }
}
