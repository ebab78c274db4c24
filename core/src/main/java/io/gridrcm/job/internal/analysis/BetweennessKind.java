package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.Betweenness;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** {@link Betweenness} as a job. */
public final class BetweennessKind extends Analysis {
    private static final Parameter<String> SOURCE = Parameter.vertex(
                    "source", "Count only the paths from this vertex. It may be repeated.")
            .as(Parameter.Form.REPEATED);
    private static final Parameter<Integer> SAMPLES =
            Parameter.whole("samples", "K", "Estimate it from the paths of K vertices, drawn by the seed.", "", 1);
    private static final Parameter<Integer> SEED = Parameter.whole("seed", "N", "With samples: chooses them.", "0", 0);

    /** What a source takes for each row and each entry, measured on two cores. */
    private static final double SECONDS_PER_STEP = 1e-8;

    private static final double MINUTE = 60;

    public BetweennessKind() {
        super("betweenness", "Each vertex's betweenness, unweighted and not normalised.", SOURCE, SAMPLES, SEED);
    }

    @Override
    public void check(Arguments arguments) {
        super.check(arguments);
        if (arguments.has(SOURCE) && arguments.has(SAMPLES)) {
            throw new RefusedException("give --source or --samples, not both");
        }
        if (arguments.has(SEED) && !arguments.has(SAMPLES)) {
            throw new RefusedException("--seed needs --samples");
        }
    }

    @Override
    int width(int rows, Arguments arguments) {
        return Betweenness.batchFor(rows);
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        int[] named = IntStream.of(input.vertices(SOURCE, arguments)).distinct().toArray();
        Matrix a = input.pattern();
        int[] chosen = arguments.has(SAMPLES) && arguments.get(SAMPLES) < a.rows()
                ? a.workspace()
                        .indices(a.rows())
                        .apply(Operator.HASH, arguments.get(SEED))
                        .lowest(arguments.get(SAMPLES))
                : named;
        int sources = chosen.length > 0 ? chosen.length : a.rows();
        double sampled = arguments.has(SAMPLES) ? (double) sources / a.rows() : 1;
        double divisor = input.isDirected() ? sampled : 2 * sampled;
        return listener -> {
            if (chosen.length == 0) {
                warnIfLong(a, listener);
            }
            Vector sums = Betweenness.of(
                    a,
                    sources,
                    k -> chosen.length > 0 ? chosen[k] : k,
                    done -> listener.advanced(done + " of " + sources + " sources", (double) done / sources));
            Vector values = sums.apply(Operator.DIVIDE, divisor);
            return new Result.OfVertices(
                    values,
                    List.of(name()),
                    Result.Values.REALS,
                    0,
                    () -> input.summary().count("sources", sources).ranking(name(), values, false));
        };
    }

    private static void warnIfLong(Matrix a, Listener listener) {
        double minutes = SECONDS_PER_STEP * a.rows() * ((double) a.rows() + (double) a.count()) / MINUTE;
        if (minutes >= 1) {
            String time = minutes < 2 * MINUTE ? Math.round(minutes) + " min" : Math.round(minutes / MINUTE) + " hours";
            listener.warned("exact betweenness searches from all " + a.rows() + " vertices, which may take " + time
                    + " on two cores; --samples K searches from K of them");
        }
    }
}
