package io.gridrcm.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.testing.TestGraph;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReorderTest {
    private static final Graph RANDOM = Graph.fromCoo(
            3000,
            new Random(1).ints(5000, 0, 3000).toArray(),
            new Random(2).ints(5000, 0, 3000).toArray());

    @Test
    void leastFillIsNeverMoreThanEitherOtherMethodsAndFindsTheComponents() {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();

            assertThat(fillOf(graph, Method.FILL))
                    .isLessThanOrEqualTo(Math.min(fillOf(graph, Method.AMD), fillOf(graph, Method.ND)));
            assertThat(Reorder.order(graph, Method.AMD).components())
                    .isEqualTo(Rcm.order(graph).components());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AMD", "ND", "FILL"})
    void aListenerHearsOnTheCallersThreadAndMayCancel(Method method) {
        Options options = Options.defaults().withMethod(method).withThreads(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();

        Reorder.order(RANDOM, options.withProgress((sweep, vertices) -> threads.add(Thread.currentThread())));

        assertThat(threads).containsExactly(Thread.currentThread());
        assertThatThrownBy(() -> Reorder.order(RANDOM, options.withProgress((sweep, vertices) -> {
                    throw new CancellationException("at " + vertices);
                })))
                .hasMessage("at 0");
    }

    @Test
    void keepsAnInputOrderOfLessFill() {
        Graph dumbbell = TestGraph.parse(9, "0-1 0-2 0-3 1-2 1-3 2-3 3-4 4-5 5-6 5-7 5-8 6-7 6-8 7-8")
                .toGraph();
        Options amd = Options.defaults().withMethod(Method.AMD);

        assertThat(Reorder.order(dumbbell, amd).permutation()).isNotEqualTo(Permutation.identity(9));
        assertThat(Reorder.order(dumbbell, amd.withKeepBetter(true)).permutation())
                .isEqualTo(Permutation.identity(9));
    }

    @Test
    void refusesAStartAndARefinementWithAMethodThatMakesNoSweeps() {
        Options nd = Options.defaults().withMethod(Method.ND);

        assertThatThrownBy(() -> nd.withStart(Start.at(1))).hasMessage("nd makes no sweeps, so it takes no start");
        assertThatThrownBy(() -> nd.withRefinement(1)).hasMessageEndingWith("does not go with nd");
    }

    @Test
    void refusesAnEntryOutsideTheColumns() {
        assertThatThrownBy(() -> Reorder.columns(3, 2, new int[] {0}, new int[] {2}))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static long fillOf(Graph graph, Method method) {
        return Cholesky.of(graph, Reorder.order(graph, method).permutation()).nonzeros();
    }
}
