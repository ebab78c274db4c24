package io.gridrcm.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.testing.TestGraph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class AlgebraTest {
    private static final Semiring COUNTING = new Semiring(value -> value, Integer::sum);

    private final Algebra diamond =
            new Algebra(TestGraph.parse(6, "0-1 0-2 1-3 2-3 2-4").toGraph());

    @Test
    void addsInTheUsersSemiring() {
        SparseVector x = SparseVector.wrap(1, 7, 2, 5);

        assertThat(diamond.spmspv(x, Semiring.SELECT2ND_MIN, vertex -> true).toPairs())
                .containsExactly(0, 5, 3, 5, 4, 5);
        assertThat(diamond.spmspv(x, COUNTING, vertex -> vertex != 0).toPairs()).containsExactly(3, 12, 4, 5);
    }

    @Test
    void forgetsAProductThatFailed() {
        SparseVector x = SparseVector.wrap(1, 7, 2, 5);
        Semiring exact = new Semiring(value -> Integer.MAX_VALUE, Math::addExact);

        assertThatThrownBy(() -> diamond.spmspv(x, exact, vertex -> true)).isInstanceOf(ArithmeticException.class);
        assertThat(diamond.spmspv(x, COUNTING, vertex -> true).toPairs()).containsExactly(0, 12, 3, 12, 4, 5);
    }

    @Test
    void refusesAnIndexThatIsNoVertex() {
        assertThatThrownBy(() -> diamond.spmspv(SparseVector.wrap(6, 0), COUNTING, vertex -> true))
                .hasMessageContaining("6");
        assertThatThrownBy(() -> diamond.levels(-1)).hasMessageContaining("-1");
    }

    @Test
    void findsLevelsAndComponents() {
        assertThat(diamond.levels(1)).containsExactly(1, 0, 2, 1, 3, Algebra.UNREACHED);
        assertThat(diamond.components()).containsExactly(0, 0, 0, 0, 0, 1);
    }

    @Test
    void levelsAreTheFixedPointOfRelaxationAndComponentsAreWhatARootReaches() {
        for (int seed = 0; seed < 100; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            int[] level = new Algebra(graph).levels(0);
            int[] component = new Algebra(graph).components();
            for (int vertex = 1; vertex < level.length; vertex++) {
                int nearest = IntStream.of(graph.neighbours(vertex))
                        .map(u -> level[u])
                        .min()
                        .orElse(Algebra.UNREACHED);
                assertThat(level[vertex])
                        .as("seed %d", seed)
                        .isEqualTo(component[vertex] == 0 ? nearest + 1 : Algebra.UNREACHED);
            }
            assertThat(IntStream.of(component).distinct().count())
                    .isEqualTo(Rcm.order(graph).components());
        }
    }
}
