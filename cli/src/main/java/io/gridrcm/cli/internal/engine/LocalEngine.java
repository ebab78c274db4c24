package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.formats.internal.report.Quality;
import io.gridrcm.graph.Graph;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes on the threads of this process. */
public final class LocalEngine extends InProcessEngine {
    private final Kernel kernel;

    public LocalEngine(Kernel kernel) {
        super(kernel.toString());
        this.kernel = kernel;
    }

    @Override
    protected Findings findOrder(MatrixFile matrix, Options options, Request request, Activity activity)
            throws IOException {
        Stopwatch reading = new Stopwatch();
        Graph graph = GraphLoader.load(matrix, options.threads(), activity);
        double readSeconds = reading.seconds();

        Options watched = options.withKernel(kernel)
                .withProgress((sweep, labelled) ->
                        activity.advanced(stage(options.method(), sweep), (double) labelled / graph.vertices()));
        boolean fills = options.method().reducesFill();
        Stopwatch.Timed<LocalOrdering> timed = Stopwatch.medianOf(
                request.repeat(),
                () -> request.parts() == null
                        ? LocalOrdering.of(Reorder.order(graph, watched))
                        : PartedOrdering.order(
                                FileOperands.of(matrix, request.base()), graph, request.parts(), watched));
        LocalOrdering ordering = timed.result();
        return new Findings(
                ordering.permutation(),
                graph.edges(),
                ordering.components(),
                ordering.pseudoDiameter(),
                graph.wasSymmetrised(),
                Quality.of(Envelope.of(graph), fills ? Cholesky.of(graph) : null),
                Quality.of(
                        Envelope.of(graph, ordering.permutation(), options.threads()),
                        fills ? Cholesky.of(graph, ordering.permutation()) : null),
                readSeconds,
                timed.seconds(),
                null,
                ordering.partition(),
                request.needsSpy()
                        ? List.of(Density.of(graph, vertex -> vertex), Density.of(graph, ordering.permutation()::newOf))
                        : List.of());
    }

    @Override
    protected <T> T inWorkspace(int threads, Work<T> work) throws IOException {
        try (Workspace space = Workspace.onThreads(threads)) {
            return work.apply(space);
        }
    }

    @Override
    protected @Nullable String grid() {
        return null;
    }

    private static String stage(Method method, int sweep) {
        if (sweep > 0) {
            return "ordering, sweep " + sweep;
        }
        return method.reducesFill() ? "ordering by " + method : "improving";
    }
}
