package io.gridrcm.coordinator.internal.program;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.coordinator.internal.attempt.Cells;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Workspaces;
import java.util.List;
import java.util.function.Function;

/**
 * Orders the matrix in the cells once by a program over the algebra, and leaves the positions there, as sweeps do. The
 * cells lend the program their graph and take back its vector, so neither passes through the coordinator.
 */
final class ProgramOrdering {
    /** Begin, lend, label and finish. */
    private static final int OWN_STEPS = 4;

    private final Cells grid;
    private final Workspace space;

    ProgramOrdering(Cells grid, Workspace space) {
        this.grid = grid;
        this.space = space;
    }

    GridMatrix.Ordered run(Function<Matrix, Vector> program, List<Outcome.Sealed> blocks) {
        try (Scope scope = space.scope()) {
            Matrix graph = Workspaces.access()
                    .load(
                            space,
                            new ReadByNodes(
                                    new Shape(
                                            grid.plan().layout().vertices(),
                                            grid.plan().layout().vertices(),
                                            Field.PATTERN),
                                    0,
                                    true,
                                    (cells, matrix) -> {}),
                            Duplicates.SUM);
            long began = System.nanoTime();
            long stepsBefore = GridBackend.superstepsOf(space);
            grid.perform(new Task.Begin());
            grid.perform(new Task.Lend(Workspaces.access().idOf(graph)));
            Vector newOfOld = program.apply(graph);
            newOfOld.count(); // a grid computes only when it is asked something
            grid.perform(new Task.Label(Workspaces.access().idOf(newOfOld)));
            List<Outcome.Costs> costs = grid.perform(new Task.Finish(false));
            double seconds = (System.nanoTime() - began) / 1e9;
            long steps = GridBackend.superstepsOf(space) - stepsBefore + OWN_STEPS;
            GridFigures figures = Figures.of(grid.plan(), costs, steps, 2 * steps * costs.size());
            scope.keepOnly(graph);
            return new GridMatrix.Ordered(componentsOf(graph), 0, seconds, figures);
        }
    }

    private int componentsOf(Matrix graph) {
        return (int) WeakComponents.lowestVertices(graph)
                .select(Operator.EQUAL, space.indices(graph.rows()))
                .count();
    }
}
