package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.IndependentSet;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link IndependentSet} as a job. */
public final class IndependentSetKind extends Analysis {
    private static final Parameter<Integer> SEED =
            Parameter.whole("seed", "N", "Chooses among the maximal sets.", "0", 0);

    public IndependentSetKind() {
        super("independent-set", "1 for each member of a maximal independent set, and 0 for the others.", SEED);
    }

    @Override
    boolean takesDirected() {
        return false;
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        Matrix a = input.pattern();
        return listener -> {
            Vector members = IndependentSet.members(a, arguments.get(SEED));
            return new Result.OfVertices(
                    members,
                    List.of("member"),
                    Result.Values.INTEGERS,
                    0,
                    () -> input.summary()
                            .count("members", members.reduce(Operator.PLUS))
                            .build());
        };
    }
}
