package io.gridrcm.metrics.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.SymbolicFactor;
import io.gridrcm.metrics.Wavefront;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;

/** Answers with what a direct solver meets under an order of a graph that one cell holds whole. */
public record MeasureFronts(int matrix, int newOfOld) implements Fused {
    /** The answer. */
    public record Found(Wavefront wavefront, SymbolicFactor factor) {}

    public static Found of(Matrix graph, Vector newOfOld) {
        Parcel.Reader answer =
                Workspaces.askOneCell(graph, new MeasureFronts(Workspaces.idOf(graph), Workspaces.idOf(newOfOld)));
        return new Found(
                new Wavefront(answer.nextInt(), answer.nextDouble()),
                new SymbolicFactor(Factors.take(answer), answer.nextInt(), answer.nextInt()));
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        Graph graph = Graphs.wrap(shard.matrix(matrix).block().lists());
        Permutation order = Permutation.wrapNewOfOld(shard.indices(newOfOld, graph.vertices()));
        Wavefront front = Wavefront.of(graph, order);
        SymbolicFactor factor = SymbolicFactor.of(graph, order);
        Parcel answer = new Parcel().putInt(front.max()).putDouble(front.rms());
        return Later.of(Factors.put(factor.cholesky(), answer)
                .putInt(factor.height())
                .putInt(factor.supernodes())
                .toInts());
    }
}
