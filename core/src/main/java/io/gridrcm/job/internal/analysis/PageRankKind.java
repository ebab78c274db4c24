package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.PageRank;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** {@link PageRank} as a job. */
public final class PageRankKind extends Analysis {
    private static final Parameter<Double> DAMPING =
            Parameter.fraction("damping", "The share of a rank that follows the edges.", "0.85");
    private static final Parameter<Integer> ITERATIONS =
            Parameter.whole("iterations", "N", "Run exactly N rounds; with a tolerance, at most N.", "", 0);
    private static final Parameter<Double> TOLERANCE =
            Parameter.fraction("tolerance", "Stop once a round changes the ranks by no more than this in all.", "1e-9");
    private static final int MOST_ITERATIONS = 1000;

    public PageRankKind() {
        super("pagerank", "Each vertex's PageRank.", DAMPING, ITERATIONS, TOLERANCE, Weights.NAMED_BY_DEFAULT);
    }

    @Override
    Weights weights(Arguments arguments) {
        return Weights.askedIn(arguments);
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        Matrix a = input.load(weights(arguments), GraphInput.Use.WALKS);
        int rounds = arguments.has(ITERATIONS) ? arguments.get(ITERATIONS) : MOST_ITERATIONS;
        double tolerance = arguments.get(TOLERANCE);
        double stopAt = arguments.has(ITERATIONS) && !arguments.has(TOLERANCE) ? 0 : tolerance;
        return listener -> {
            PageRank found = PageRank.weighted(
                    a,
                    arguments.get(DAMPING),
                    rounds,
                    stopAt,
                    round -> listener.advanced("round " + round, (double) round / rounds));
            if (found.change() > tolerance) {
                listener.warned(String.format(
                        Locale.ROOT,
                        "PageRank has not converged: round %d changed the ranks by %.2g in all,"
                                + " and the tolerance is %.2g",
                        found.iterations(),
                        found.change(),
                        tolerance));
            }
            return new Result.OfVertices(
                    found.ranks(),
                    List.of("rank"),
                    Result.Values.REALS,
                    0,
                    () -> input.summary()
                            .count("iterations", found.iterations())
                            .figure("change", found.change())
                            .ranking("rank", found.ranks(), false));
        };
    }
}
