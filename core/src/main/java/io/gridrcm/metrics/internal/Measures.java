package io.gridrcm.metrics.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one order of a graph is worth, measured where the graph lies.
 *
 * @param cholesky if it was asked for, and one cell can hold the graph
 * @param density if it was asked for
 */
public record Measures(
        Envelope envelope,
        @Nullable Cholesky cholesky,
        @Nullable Density density) {
    /** Takes a symmetric pattern without a diagonal, and no {@code newOfOld} for the order that it has. */
    public static Measures of(Matrix graph, @Nullable Vector newOfOld, boolean withFactor, boolean withDensity) {
        Vector positions =
                Optional.ofNullable(newOfOld).orElseGet(() -> graph.workspace().indices(graph.rows()));
        Parcel.Reader answer = new Parcel.Reader(Workspaces.backendOf(graph)
                .ask(new MeasureWhole(Workspaces.idOf(graph), Workspaces.idOf(positions)))
                .get(0));
        return new Measures(
                new Envelope(answer.nextInt(), answer.nextLong()),
                withFactor ? factorOf(graph, positions) : null,
                withDensity ? Density.of(graph, positions) : null);
    }

    private static Cholesky factorOf(Matrix graph, Vector newOfOld) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        graph.forEach((row, column, value) -> {
            rows.add(row);
            columns.add(column);
        });
        return Cholesky.of(
                Graph.fromCoo(
                        graph.rows(), rows.build().toArray(), columns.build().toArray()),
                Permutation.wrapNewOfOld(DoubleStream.of(newOfOld.toArray(0))
                        .mapToInt(at -> (int) at)
                        .toArray()));
    }
}
