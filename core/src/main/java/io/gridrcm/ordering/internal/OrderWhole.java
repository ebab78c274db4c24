package io.gridrcm.ordering.internal;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.fill.Heartbeat;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.data.Piece;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Shuffle;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.List;

/**
 * Orders a graph that one cell holds whole. The result is {@code newOfOld}, and the answer the number of components and
 * the pseudo-diameter. It reports as a {@link Progress} hears.
 *
 * @param start as {@link Start#parse} reads it
 */
public record OrderWhole(int result, int matrix, Method method, String start, int refinement, Kernel kernel)
        implements Reporting {
    static MatrixOrder of(Matrix graph, Options options) {
        Vector newOfOld = graph.workspace().empty(graph.rows());
        OrderWhole step = new OrderWhole(
                Workspaces.idOf(newOfOld),
                Workspaces.idOf(graph),
                options.method(),
                options.start().toString(),
                options.refinement(),
                options.kernel());
        int[] found = Workspaces.backendOf(graph)
                .ask(step, options.progress()::labelled)
                .get(0);
        return new MatrixOrder(newOfOld, found[0], found[1]);
    }

    @Override
    public Later<int[]> runOn(Shard shard, Reports reports) {
        int n = shard.matrix(matrix).shape().rows();
        return Shuffle.whole(shard, shard.matrix(matrix)).then(whole -> {
            boolean first = shard.site().cell() == 0;
            OrderingProgram.Found found = first
                    ? order(Graphs.wrap(whole.lists()), shard.team(), reports)
                    : new OrderingProgram.Found(Permutation.identity(0), 0, 0);
            VectorPart all = first
                    ? VectorPart.whole(found.permutation().newOfOld())
                    : new VectorPart(n, List.of(Piece.withRoom(n, 0)));
            return Routing.combine(shard, Axis.ALL, all, Operator.SECOND).map(own -> {
                shard.put(result, own);
                return new int[] {found.components(), found.pseudoDiameter()};
            });
        });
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
                .withKernel(kernel)
                .withThreads(cell.threads())
                .withProgress(progress);
        Team team = new Team(cell.threads(), Grain.DEFAULT, new Heartbeat(progress, cell::checkpoint));
        return method.program().order(graph, options, team);
    }
}
