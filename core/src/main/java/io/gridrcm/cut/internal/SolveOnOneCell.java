package io.gridrcm.cut.internal;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.data.Block;
import io.gridrcm.sparse.internal.data.Piece;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.Arrays;
import java.util.List;

/** Brings a small graph, its vertices' weights and their labels to cell 0, which gives each vertex a new label. */
public record SolveOnOneCell(int result, int matrix, int weights, int labels, CutRequest request) implements Fused {
    @Override
    public Later<int[]> runOn(Shard shard) {
        return whole(shard, weights)
                .then(weightOf -> whole(shard, labels)
                        .then(labelOf -> graph(shard, weightOf).map(graph -> solve(shard, graph, labelOf))))
                .then(found -> Routing.combine(shard, Axis.ALL, found, Operator.SECOND))
                .then(own -> shard.put(result, own));
    }

    private static Later<int[]> whole(Shard shard, int vector) {
        return Routing.spreadIndices(shard, Axis.ALL, shard.vector(vector), Integer.MAX_VALUE);
    }

    private Later<WeightedGraph> graph(Shard shard, int[] weightOf) {
        MatrixPart a = shard.matrix(matrix);
        int n = a.shape().rows();
        Later<Block> gathered = shard.isAlone()
                ? Later.of(a.block())
                : new Shuffle(
                                shard,
                                a.block(),
                                shard.share(Axis.ROW, n)::global,
                                shard.share(Axis.COLUMN, n)::global,
                                false)
                        .ontoFirstCell(a.shape());
        return gathered.map(block -> flatten(block, Arrays.copyOf(weightOf, block.rows())));
    }

    private static WeightedGraph flatten(Block block, int[] weightOf) {
        WeightedGraph lists = WeightedGraph.copyOf(block.lists());
        int[] edgeWeights = block.field() == Field.PATTERN ? null : new int[lists.entries()];
        for (int v = 0; edgeWeights != null && v < block.rows(); v++) {
            for (int k = 0; k < lists.degree(v); k++) {
                edgeWeights[lists.start[v] + k] =
                        (int) block.real(block.words(v), block.lists().start(v) + k);
            }
        }
        return new WeightedGraph(lists.start, lists.neighbours, edgeWeights, weightOf);
    }

    private VectorPart solve(Shard shard, WeightedGraph graph, int[] labelOf) {
        int[] found = shard.site().cell() == 0 ? request.solve(graph, labelOf, shard.team()) : new int[0];
        Piece piece = Piece.withRoom(labelOf.length, found.length);
        for (int v = 0; v < found.length; v++) {
            piece.add(v, found[v]);
        }
        return new VectorPart(labelOf.length, List.of(piece));
    }
}
