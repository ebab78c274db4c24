package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Progress;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.SweepProgress;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.ordering.internal.start.StartSearch;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Count;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.List;

/**
 * The Cuthill-McKee order of a graph on several cells, or its reverse.
 *
 * <p>Most matrices are connected, so it begins by sweeping the first component. Only if vertices are left does it find
 * all components, at once. The small ones are then ordered whole on single cells, and the large ones swept in turn.
 */
public final class GridSweeps {
    private static final int NO_VERTEX = -1;

    private final Backend cells;
    private final int order;
    private final int vertices;
    private final long entries;
    private final SweepProgress progress;
    private final StartSearch search = new StartSearch();
    private int components;
    private int pseudoDiameter;
    private int sweeps;
    private long ordered;

    private GridSweeps(Matrix graph, Vector newOfOld, Progress listener) {
        cells = Workspaces.backendOf(graph);
        order = Workspaces.idOf(newOfOld);
        vertices = graph.rows();
        progress = SweepProgress.of(listener);
        entries = Count.total(cells.ask(new LabelStep.BeginLabels(order, Workspaces.idOf(graph))));
    }

    public static MatrixOrder order(Matrix graph, Options options) {
        Vector newOfOld = graph.workspace().empty(graph.rows());
        GridSweeps run = new GridSweeps(graph, newOfOld, options.progress());
        if (graph.rows() > 0) {
            run.labelAll(options.start());
        }
        run.cells.submit(new LabelStep.EndLabels(run.order, graph.rows(), options.method() == Method.RCM));
        run.progress.labelled(Math.max(1, run.sweeps), graph.rows());
        return new MatrixOrder(newOfOld, run.components, run.pseudoDiameter);
    }

    private void labelAll(Start start) {
        boolean given = start instanceof Start.Vertex;
        int first = start instanceof Start.Vertex vertex ? vertex.index() : nextSeed();
        if (first != NO_VERTEX) {
            labelComponent(given ? Start.Rule.MIN_DEGREE : start.rule(), first);
        }
        if (ordered == vertices) {
            components = 1;
            return;
        }
        for (int[] survey : cells.ask(new LabelStep.FindComponents(order, first, given, start.rule()))) {
            components += survey[0];
            pseudoDiameter = Math.max(pseudoDiameter, survey[1]);
        }
        for (int seed = nextSeed(); seed != NO_VERTEX; seed = nextSeed()) {
            labelComponent(start.rule(), seed);
        }
    }

    private void labelComponent(Start.Rule rule, int seed) {
        int size = vertices;
        for (search.begin(rule, seed); !search.isDone(); ) {
            Swept swept = sweep(size);
            size = swept.visited();
            pseudoDiameter = Math.max(pseudoDiameter, swept.depth());
            if (search.record(swept)) {
                cells.submit(new LabelStep.KeepSweep(order));
            }
        }
        ordered += size;
    }

    private Swept sweep(int limit) {
        int sweep = ++sweeps;
        long before = ordered;
        boolean labelled = search.needsLabels();
        progress.reached(sweep, 0, before, labelled);
        List<int[]> parts = cells.ask(
                new LabelStep.Sweep(order, search.root(), labelled, limit, search.farVerticesWanted(), entries),
                (level, visited) -> progress.reached(sweep, level, before + visited, labelled));
        return Swept.reduce(parts, search.farVerticesWanted());
    }

    private int nextSeed() {
        long key = cells.ask(new LabelStep.FindSeed(order)).stream()
                .mapToLong(answer -> new Parcel.Reader(answer).nextLong())
                .min()
                .orElseThrow();
        return key == Keys.NONE ? NO_VERTEX : Keys.vertex(key);
    }
}
