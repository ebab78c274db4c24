package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.ShortestPaths;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link ShortestPaths} as a job. */
public final class SsspKind extends Analysis {
    private static final Parameter<String> SOURCE = Parameter.vertex("source", "Where the paths begin.");
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    public SsspKind() {
        super("sssp", "Each vertex's distance from one source; inf if it is unreached.", SOURCE);
    }

    @Override
    public void check(Arguments arguments) {
        super.check(arguments);
        arguments.get(SOURCE);
    }

    @Override
    Field field(Arguments arguments) {
        return arguments.get(WEIGHTS) == Weights.UNIT ? Field.PATTERN : Field.REAL;
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        int source = input.vertices(SOURCE, arguments)[0];
        Matrix a = input.weighted(arguments.get(WEIGHTS));
        return listener -> {
            Vector distances = ShortestPaths.distances(a, source);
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
