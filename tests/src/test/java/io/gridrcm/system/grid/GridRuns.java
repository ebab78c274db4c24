package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridMatrix;
import io.gridrcm.coordinator.internal.program.GridProgress;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.WalkTuning;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;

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

    static GridMatrix load(Attempt attempt, TestGraph graph) throws IOException {
        attempt.feed(cells -> graph.streamTo(cells.graph(), 1));
        return new GridMatrix(attempt);
    }

    static int[] fetch(GridMatrix matrix, boolean inverse) throws IOException {
        IntStream.Builder values = IntStream.builder();
        matrix.fetch(inverse, stretch -> IntStream.of(stretch).forEach(values));
        return values.build().toArray();
    }

    public static void assertOrdersLikeTheReference(Attempt attempt, TestGraph graph, Start start, Method method)
            throws IOException {
        ReferenceRcm.Result expected = ReferenceRcm.order(graph, start, method);
        GridMatrix matrix = load(attempt, graph);
        GridMatrix.Ordered ordered =
                matrix.order(Options.defaults().withStart(start).withMethod(method), 1, GridProgress.NONE);

        assertThat(fetch(matrix, false)).isEqualTo(expected.oldOfNew());
        assertThat(fetch(matrix, true))
                .isEqualTo(Permutation.wrapOldOfNew(expected.oldOfNew()).newOfOld());
        assertThat(ordered.components()).isEqualTo(expected.components());
        assertThat(ordered.pseudoDiameter()).isEqualTo(expected.pseudoDiameter());
        assertThat(matrix.edges()).isEqualTo(expected.edges());
        assertThat(matrix.measure(false)).isEqualTo(expected.before());
        assertThat(matrix.measure(true)).isEqualTo(expected.after());
        Density binnedWhole = Density.of(graph.toGraph(), Permutation.wrapOldOfNew(expected.oldOfNew())::newOf);
        assertThat(matrix.density(true).counts()).isEqualTo(binnedWhole.counts());
    }
}
