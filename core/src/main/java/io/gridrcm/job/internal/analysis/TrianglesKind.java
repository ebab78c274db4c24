package io.gridrcm.job.internal.analysis;

import io.gridrcm.analysis.Triangles;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.List;

/** {@link Triangles} as two jobs. */
public final class TrianglesKind extends Analysis {
    public static final Kind COUNT = new TrianglesKind("triangles", "Each vertex's number of triangles.", true);
    public static final Kind CLUSTERING =
            new TrianglesKind("clustering", "Each vertex's local clustering coefficient.", false);

    private final boolean counts;

    private TrianglesKind(String name, String description, boolean counts) {
        super(name, description);
        this.counts = counts;
    }

    @Override
    boolean takesDirected() {
        return false;
    }

    /** The graph, its copy without loops, half of it as U, and a stage of both as parcels and as blocks. */
    @Override
    int copies() {
        return 5;
    }

    @Override
    Computation prepare(GraphInput input, Arguments arguments) throws IOException {
        Matrix a = input.pattern();
        return listener -> {
            Vector values = counts ? Triangles.count(a) : Triangles.clustering(a);
            return new Result.OfVertices(
                    values, List.of(name()), counts ? Result.Values.INTEGERS : Result.Values.REALS, 0, () -> {
                        double sum = values.reduce(Operator.PLUS);
                        SummaryBuilder summary = counts
                                ? input.summary().count("triangles", sum / 3)
                                : input.summary().figure("mean", sum / a.rows());
                        return summary.ranking(name(), values, counts);
                    });
        };
    }
}
