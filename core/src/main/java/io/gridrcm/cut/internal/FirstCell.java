package io.gridrcm.cut.internal;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;
import java.util.function.Function;

/** Runs a kernel that needs a whole graph: gathers the graph on cell 0, and scatters what the kernel finds there. */
public final class FirstCell {
    private FirstCell() {}

    /** The kernel gives a label for each vertex. Its graph has the matrix's values, and each vertex weighs 1. */
    public static Later<int[]> label(Shard shard, int result, int matrix, Function<WeightedGraph, int[]> kernel) {
        MatrixPart a = shard.matrix(matrix);
        return Shuffle.whole(shard, a)
                .map(block -> shard.site().cell() == 0 ? kernel.apply(flatten(block)) : new int[0])
                .then(labels -> shard.isAlone()
                        ? shard.put(result, IndexPart.whole(labels))
                        : Routing.combine(shard, Axis.ALL, vectorOf(a.shape().rows(), labels), Operator.SECOND)
                                .then(own -> shard.put(result, own)));
    }

    private static WeightedGraph flatten(Block block) {
        WeightedGraph lists = WeightedGraph.copyOf(block.lists());
        if (block.field() == Field.PATTERN) {
            return lists;
        }
        int[] edgeWeights = new int[lists.entries()];
        for (int v = 0; v < block.rows(); v++) {
            for (int k = 0; k < lists.degree(v); k++) {
                edgeWeights[lists.start[v] + k] =
                        (int) block.real(block.words(v), block.lists().start(v) + k);
            }
        }
        return new WeightedGraph(lists.start, lists.neighbours, edgeWeights, lists.vertexWeights);
    }

    private static VectorPart vectorOf(int length, int[] labels) {
        Piece piece = Piece.withRoom(length, labels.length);
        for (int v = 0; v < labels.length; v++) {
            piece.add(v, labels[v]);
        }
        return new VectorPart(length, List.of(piece));
    }
}
