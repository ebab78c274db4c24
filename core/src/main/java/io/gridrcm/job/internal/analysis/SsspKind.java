package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.ShortestPaths;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link ShortestPaths} as a job. */
public final class SsspKind extends Analysis {
    private static final Parameter<String> SOURCE = Parameter.vertex("source", "Where the paths begin.");
    private static final Parameter<Weights> WEIGHTS =
            Weights.parameter("An edge's length: its value, its absolute value, or 1.");
    private static final double UNREACHED = Double.POSITIVE_INFINITY;
    private static final double INEXACT = 0x1p53;

    public SsspKind() {
        super("sssp", "Each vertex's distance from one source; inf if it is unreached.", SOURCE, WEIGHTS);
    }

    @Override
    public void check(Arguments arguments) {
        super.check(arguments);
        arguments.get(SOURCE);
    }

    @Override
    Weights weights(Arguments arguments) {
        return arguments.get(WEIGHTS);
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        int source = input.vertices(SOURCE, arguments)[0];
        Matrix a = input.load(weights(arguments), GraphInput.Use.PATHS);
        return listener -> {
            Vector distances = ShortestPaths.distances(a, source);
            if (input.hasIntegerWeights()
                    && distances.select(Operator.LESS, UNREACHED).reduce(Operator.MAX) >= INEXACT) {
                throw new RefusedException("a sum of these integers reaches 2^53, where a double is no longer exact;"
                        + " store them as reals to have the distances rounded");
            }
            return new Result.OfVertices(distances, List.of("distance"), Result.Values.REALS, UNREACHED, () -> {
                Vector reached = distances.select(Operator.LESS, UNREACHED);
                return input.summary()
                        .count("reached", (double) reached.count())
                        .figure("farthest", reached.reduce(Operator.MAX))
                        .ranking("distance", reached, false);
            });
        };
    }
}
