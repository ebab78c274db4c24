package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.Bfs;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link Bfs} as a job. */
public final class BfsKind extends Analysis {
    private static final Parameter<String> SOURCE = Parameter.vertex(
                    "source", "Where the search begins. Repeat it for a column from each.")
            .as(Parameter.Form.REPEATED);

    public BfsKind() {
        super("bfs", "Each vertex's level in a breadth-first search; -1 if it is unreached.", SOURCE);
    }

    @Override
    public void check(Arguments arguments) {
        super.check(arguments);
        arguments.get(SOURCE);
    }

    @Override
    int width(int rows, Arguments arguments) {
        return arguments.all(SOURCE).size();
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        int[] sources = input.vertices(SOURCE, arguments);
        Matrix a = input.pattern();
        List<String> columns = sources.length == 1
                ? List.of("level")
                : arguments.all(SOURCE).stream()
                        .map(source -> "level from " + source)
                        .toList();
        return listener -> {
            Vector levels = Bfs.levels(a, sources);
            return new Result.OfVertices(levels, columns, Result.Values.INTEGERS, -1, () -> {
                Vector nearest = levels.reduceRows(Operator.MIN);
                return input.summary()
                        .count("reached", (double) nearest.count())
                        .count("depth", levels.reduce(Operator.MAX))
                        .ranking("level", nearest, true);
            });
        };
    }
}
