package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.grid.WalkTuning;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.GridFigures;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Runs a test graph through a grid, and holds the outcome to the reference. */
public final class GridRuns {
    private GridRuns() {}

    /** Sizes so small that a graph of a hundred vertices takes every chunked, bucketed, paced and walked path. */
    public static GridTuning tinyTuning(Random random, boolean shortcut) {
        return new GridTuning(
                random.nextInt(4),
                2 * (4 + random.nextInt(40)),
                1 + random.nextInt(8),
                1 + random.nextInt(6),
                shortcut ? 2 + random.nextInt(60) : 0,
                10 + random.nextInt(200),
                new WalkTuning(8 + random.nextInt(80), 1 + random.nextInt(3), 20 + random.nextInt(400)));
    }

    public static Start randomStart(Random random, TestGraph graph) {
        Start.Rule[] rules = Start.Rule.values();
        int choice = random.nextInt(rules.length + 1);
        return choice == rules.length && graph.rows() > 0
                ? Start.at(random.nextInt(graph.rows()))
                : rules[choice % rules.length];
    }

    static Matrix load(Attempt attempt, TestGraph graph) throws IOException {
        return loadGraph(GridBackend.workspaceOn(attempt), graph).pattern();
    }

    static GridFigures costOfOrdering(Matrix graph) {
        return Workspaces.backendOf(graph)
                .costOf(() -> MatrixOrder.of(graph, Options.defaults()))
                .orElseThrow();
    }

    static LoadedGraph loadGraph(Workspace space, TestGraph graph) throws IOException {
        Shape shape = new Shape(graph.rows(), graph.rows(), Field.PATTERN);
        return Workspaces.access().loadGraph(space, new ArraySource(shape, graph.from(), graph.to(), new long[0]));
    }

    static int[] oldOfNew(MatrixOrder order) {
        int[] newOfOld = DoubleStream.of(order.newOfOld().toArray(-1))
                .mapToInt(position -> (int) position)
                .toArray();
        return Permutation.wrapNewOfOld(newOfOld).oldOfNew();
    }

    public static void assertOrdersLikeTheReference(Attempt attempt, TestGraph graph, Start start, Method method)
            throws IOException {
        ReferenceRcm.Result expected = ReferenceRcm.order(graph, start, method);
        Permutation permutation = Permutation.wrapOldOfNew(expected.oldOfNew());
        Graph whole = graph.toGraph();
        LoadedGraph loaded = loadGraph(GridBackend.workspaceOn(attempt), graph);
        Matrix pattern = loaded.pattern();

        MatrixOrder order =
                MatrixOrder.of(pattern, Options.defaults().withStart(start).withMethod(method));

        assertThat(oldOfNew(order)).isEqualTo(expected.oldOfNew());
        assertThat(order.components()).isEqualTo(expected.components());
        assertThat(order.pseudoDiameter()).isEqualTo(expected.pseudoDiameter());
        assertThat(pattern.count()).isEqualTo(2 * expected.edges());
        assertThat(loaded.symmetrised()).isEqualTo(whole.wasSymmetrised());
        assertThat(Measures.of(pattern, null, false, false)).isEqualTo(new Measures(expected.before(), null, null));
        Measures after = Measures.of(pattern, order.newOfOld(), true, true);
        assertThat(after.envelope()).isEqualTo(expected.after());
        assertThat(after.cholesky()).isEqualTo(Cholesky.of(whole, permutation));
        assertThat(after.density().counts())
                .isEqualTo(Density.of(whole, permutation::newOf).counts());
    }
}
