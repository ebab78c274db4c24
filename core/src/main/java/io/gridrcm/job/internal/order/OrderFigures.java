package io.gridrcm.job.internal.order;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Run;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.internal.LoadedGraph;

/** The figures that the reports of orders share. */
final class OrderFigures {
    private OrderFigures() {}

    /** Begins a run's report with the graph's size, and returns that report. */
    static Report describe(LoadedGraph graph, Run run) {
        if (graph.symmetrised()) {
            run.warn("the pattern is not symmetric, so that of A + A^T was used");
        }
        return run.report()
                .put("rows", graph.pattern().rows())
                .put("edges", graph.pattern().count() / 2);
    }

    static Report of(Measures order) {
        return new Report()
                .put("bandwidth", order.envelope().bandwidth())
                .put("profile", order.envelope().profile())
                .put("cholesky", order.cholesky());
    }

    static int components(Matrix graph) {
        Scope scope = graph.workspace().scope();
        try (scope) {
            return (int) WeakComponents.lowestVertices(graph)
                    .select(Operator.EQUAL, graph.workspace().indices(graph.rows()))
                    .count();
        }
    }
}
