package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link WeakComponents} as a job. Its values are vertices, and are written by the user's names for them. */
public final class ComponentsKind extends Analysis {
    public ComponentsKind() {
        super("components", "The lowest vertex of each vertex's weakly connected component.");
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        Matrix a = input.pattern();
        return listener -> {
            Vector lowest = WeakComponents.lowestVertices(a);
            return new Result.OfVertices(lowest, List.of("component"), Result.Values.VERTICES, -1, () -> {
                Vector sizes = lowest.apply(Operator.SECOND, 1).scatter(Operator.PLUS, lowest, a.rows());
                return input.summary()
                        .count("components", (double) sizes.count())
                        .count("largest", sizes.reduce(Operator.MAX))
                        .ranking("size of its component", sizes, true);
            });
        };
    }
}
