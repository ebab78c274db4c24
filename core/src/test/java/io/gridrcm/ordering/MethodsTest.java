package io.gridrcm.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.testing.TestGraph;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MethodsTest {
    private static final Options REFINE = Options.defaults().withRefinement(1);
    private static final Options SLOAN = Options.defaults().withMethod(Method.SLOAN);

    @Test
    void refinementIsNeverWiderThanAutoFromAnyStart() {
        List<Start> starts = List.of(Start.AUTO, Start.MIN_DEGREE, Start.at(0));
        int narrower = 0;
        for (int seed = 0; seed < 90; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            int plain = measure(graph, Options.defaults()).bandwidth();

            int refined = measure(graph, REFINE.withStart(starts.get(seed % 3))).bandwidth();

            assertThat(refined).as("seed %d", seed).isLessThanOrEqualTo(plain);
            narrower += refined < plain ? 1 : 0;
        }
        assertThat(narrower).isGreaterThan(45);
    }

    @Test
    void sloanNeverHasALargerProfileThanRcm() {
        int smaller = 0;
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            long plain = measure(graph, Options.defaults()).profile();

            long sloan = measure(graph, SLOAN).profile();

            assertThat(sloan).as("seed %d", seed).isLessThanOrEqualTo(plain);
            smaller += sloan < plain ? 1 : 0;
        }
        assertThat(smaller).isGreaterThan(100);
    }

    @Test
    void theThreadsChangeNeitherMethod() {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            for (Options options : List.of(REFINE, SLOAN)) {
                assertThat(order(graph, options.withThreads(5))).isEqualTo(order(graph, options.withThreads(1)));
            }
        }
    }

    @Test
    void refinedCmIsTheReverseOfRefinedRcm() {
        Graph graph = stars(3, 9);
        int[] rcm = order(graph, REFINE).oldOfNew();

        assertThat(order(graph, REFINE.withMethod(Method.CM)).oldOfNew())
                .isEqualTo(IntStream.range(0, rcm.length)
                        .map(k -> rcm[rcm.length - 1 - k])
                        .toArray());
    }

    @Test
    void aHubMovesToTheMiddleInEachOfManyComponents() {
        Graph graph = stars(100_000, 5);

        assertThat(measure(graph, Options.defaults()).bandwidth()).isEqualTo(3);
        assertThat(measure(graph, Options.defaults().withRefinement(Options.DEFAULT_EFFORT))
                        .bandwidth())
                .isEqualTo(2);
        assertThat(measure(graph, SLOAN).profile()).isEqualTo(graph.edges());
    }

    @Test
    void aFullRowTakesNoQuadraticTime() {
        Graph graph = stars(1, 300_001);

        assertThat(measure(graph, Options.defaults().withRefinement(Options.DEFAULT_EFFORT))
                        .bandwidth())
                .isEqualTo(150_000);
        assertThat(measure(graph, SLOAN).profile()).isEqualTo(graph.edges());
    }

    @Test
    void theEmptyMatrixHasAnOrder() {
        for (Options options : List.of(REFINE, SLOAN.withKeepBetter(true))) {
            assertThat(order(TestGraph.parse(0, "").toGraph(), options).size()).isZero();
        }
    }

    @Test
    void keepsTheInputOrderOnlyWhenItIsBetterForTheMethod() {
        Graph narrow = TestGraph.parse(6, "0-2 1-2 2-3 2-4 3-5").toGraph();

        assertThat(order(narrow, Options.defaults().withKeepBetter(true))).isEqualTo(Permutation.identity(6));
        assertThat(measure(narrow, Options.defaults())).isEqualTo(new Envelope(3, 5));
        assertThat(measure(narrow, SLOAN.withKeepBetter(true))).isEqualTo(new Envelope(3, 5));
    }

    @Test
    void theListenerCanCancelTheWorkAfterTheSweeps() {
        Progress cancelling = (sweep, vertices) -> {
            if (sweep == 0) {
                throw new CancellationException();
            }
        };
        for (Options options : List.of(REFINE, SLOAN)) {
            assertThatThrownBy(() -> order(stars(1, 9), options.withProgress(cancelling)))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void refusesWhatCannotBeRefined() {
        assertThatThrownBy(() -> SLOAN.withRefinement(1)).hasMessageContaining("does not go with sloan");
        assertThatThrownBy(() -> REFINE.withRefinement(-1)).hasMessageContaining("-1 is outside 0..");
    }

    private static Graph stars(int count, int size) {
        int[] vertices = IntStream.range(0, count * size).toArray();
        return Graph.fromCoo(
                vertices.length,
                vertices,
                IntStream.of(vertices).map(v -> v - v % size).toArray());
    }

    private static Permutation order(Graph graph, Options options) {
        return Rcm.order(graph, options).permutation();
    }

    private static Envelope measure(Graph graph, Options options) {
        return Envelope.of(graph, order(graph, options));
    }
}
