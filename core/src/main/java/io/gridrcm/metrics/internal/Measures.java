package io.gridrcm.metrics.internal;

import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Shuffle;
import java.util.List;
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
        Backend cells = Workspaces.backendOf(graph);
        int matrix = Workspaces.idOf(graph);
        int order = newOfOld == null ? MeasureEnvelope.AS_GIVEN : Workspaces.idOf(newOfOld);
        List<int[]> answers = cells.ask(new MeasureEnvelope(matrix, order, withDensity));
        boolean factored = withFactor && (cells.cells() == 1 || graph.count() + graph.rows() <= Shuffle.MOST_GATHERED);
        return new Measures(
                MeasureEnvelope.envelopeIn(answers),
                factored ? MeasureFactor.factorIn(cells.ask(new MeasureFactor(matrix, order))) : null,
                withDensity ? MeasureEnvelope.densityIn(answers, graph.rows()) : null);
    }
}
