package io.gridrcm.metrics.internal;

import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.shard.Parcel;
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
        int order = newOfOld == null ? MeasureEnvelope.AS_GIVEN : Workspaces.idOf(newOfOld);
        Cholesky factor = withFactor && canFactor(graph) ? Factors.take(factors(graph, order, false)) : null;
        return measured(graph, order, factor, withDensity);
    }

    /** Those of the input's order, and then of the new one. Their factors are counted side by side. */
    public static List<Measures> beforeAndAfter(
            Matrix graph, Vector newOfOld, boolean withFactor, boolean withDensity) {
        int order = Workspaces.idOf(newOfOld);
        Parcel.Reader factors = withFactor && canFactor(graph) ? factors(graph, order, true) : null;
        Cholesky after = factors == null ? null : Factors.take(factors);
        Cholesky before = factors == null ? null : Factors.take(factors);
        return List.of(
                measured(graph, MeasureEnvelope.AS_GIVEN, before, withDensity),
                measured(graph, order, after, withDensity));
    }

    private static Measures measured(Matrix graph, int order, @Nullable Cholesky factor, boolean withDensity) {
        List<int[]> answers =
                Workspaces.backendOf(graph).ask(new MeasureEnvelope(Workspaces.idOf(graph), order, withDensity));
        return new Measures(
                MeasureEnvelope.envelopeIn(answers),
                factor,
                withDensity ? MeasureEnvelope.densityIn(answers, graph.rows()) : null);
    }

    private static boolean canFactor(Matrix graph) {
        return Workspaces.backendOf(graph).cells() == 1 || graph.count() + graph.rows() <= Shuffle.MOST_GATHERED;
    }

    private static Parcel.Reader factors(Matrix graph, int order, boolean withInput) {
        return Workspaces.askOneCell(graph, new MeasureFactor(Workspaces.idOf(graph), order, withInput));
    }
}
