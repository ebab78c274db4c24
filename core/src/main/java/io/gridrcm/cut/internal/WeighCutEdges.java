package io.gridrcm.cut.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/**
 * For each vertex on the boundary, the weight of its edges to other labels. It is {@code a.select(labels, NOT_EQUAL,
 * labels).reduceRows(PLUS)} in one pass, for weights above zero.
 */
public record WeighCutEdges(int result, int matrix, int labels) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        int n = shard.matrix(matrix).shape().rows();
        int[] own = shard.indices(labels, Integer.MAX_VALUE);
        return Routing.spreadInts(shard, Axis.ROW, n, own)
                .then(ofRows -> Routing.spreadInts(shard, Axis.COLUMN, n, own)
                        .map(ofColumns -> weigh(shard, ofRows, ofColumns)))
                .then(partial -> Routing.combine(shard, Axis.ROW, new VectorPart(n, List.of(partial)), Operator.PLUS))
                .then(weights -> shard.put(result, weights));
    }

    private Piece weigh(Shard shard, int[] ofRows, int[] ofColumns) {
        Block block = shard.matrix(matrix).block();
        double[] weights = new double[block.rows()];
        long[] present = new long[Bits.words(weights.length)];
        shard.team().forSpans(weights.length, block.entries() + weights.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                weights[row] = weighRow(block, row, ofRows[row], ofColumns);
                if (weights[row] > 0) {
                    Bits.set(present, row);
                }
            }
        });
        return Piece.wrap(weights, present);
    }

    private static double weighRow(Block block, int row, int label, int[] ofColumns) {
        Adjacency lists = block.lists();
        int[] page = lists.page(row);
        double weight = 0;
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            if (ofColumns[page[at]] != label) {
                weight += block.real(block.words(row), at);
            }
        }
        return weight;
    }
}
