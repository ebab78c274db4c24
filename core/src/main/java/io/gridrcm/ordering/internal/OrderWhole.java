package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.fill.ProgressCheckpoint;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;

/**
 * Orders a graph that one cell holds whole. The result is {@code newOfOld}, and the answer the number of components and
 * the pseudo-diameter. It reports as a {@link Progress} hears.
 *
 * @param start as {@link Start#parse} reads it
 */
public record OrderWhole(
        int result, int matrix, Method method, String start, int refinement, int dissectionEffort, Kernel kernel)
        implements Reporting {
    static MatrixOrder of(Matrix graph, Options options) {
        Vector newOfOld = graph.workspace().empty(graph.rows());
        OrderWhole step = new OrderWhole(
                Workspaces.idOf(newOfOld),
                Workspaces.idOf(graph),
                options.method(),
                options.start().toString(),
                options.refinement(),
                options.dissectionEffort(),
                options.kernel());
        int[] found = Workspaces.backendOf(graph)
                .ask(step, options.progress()::labelled)
                .get(0);
        return new MatrixOrder(newOfOld, found[0], found[1]);
    }

    @Override
    public Later<int[]> runOn(Shard shard, Reports reports) {
        Graph graph = Graphs.wrap(shard.matrix(matrix).block().lists());
        OrderingProgram.Found found = order(graph, shard.team(), reports);
        shard.put(result, IndexPart.whole(found.permutation().newOfOld()));
        return Later.of(new int[] {found.components(), found.pseudoDiameter()});
    }

    private OrderingProgram.Found order(Graph graph, Team cell, Reports reports) {
        Progress progress = (sweep, vertices) -> {
            cell.checkpoint();
            reports.reached(sweep, (int) vertices);
        };
        Options options = Options.defaults()
                .withMethod(method)
                .withStart(Start.parse(start, 0))
                .withRefinement(refinement)
                .withDissectionEffort(dissectionEffort)
                .withKernel(kernel)
                .withThreads(cell.threads())
                .withProgress(progress);
        Team team = new Team(cell.threads(), Grain.DEFAULT, new ProgressCheckpoint(progress, cell::checkpoint));
        return method.program().order(graph, options, team);
    }
}
