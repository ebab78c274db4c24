package io.gridrcm.ordering.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.testing.TestGraph;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrimitivesTest {
    private static final Adjacency DIAMOND =
            Graphs.adjacencyOf(TestGraph.parse(5, "0-1 0-2 1-3 2-3 2-4").toGraph());

    private static Pairs vector(int... pairs) {
        return Pairs.wrap(pairs);
    }

    @Test
    void indListsTheIndices() {
        assertThat(Primitives.ind(vector(4, 0, 2, 9))).containsExactly(4, 2);
    }

    @Test
    void selectKeepsTheEntriesThatPass() {
        assertThat(Primitives.select(vector(1, 5, 2, 6, 3, 7), index -> index != 2)
                        .toPairs())
                .containsExactly(1, 5, 3, 7);
    }

    @Test
    void setWritesOnlyTheEntriesGiven() {
        int[] dense = {-1, -1, -1};
        Primitives.set(dense, vector(2, 8, 0, 3));
        assertThat(dense).containsExactly(3, -1, 8);
    }

    @Test
    void reduceFoldsTheDenseValuesAtTheIndices() {
        LongSummaryStatistics result = new LongSummaryStatistics();
        Primitives.reduce(vector(3, 0, 1, 0), index -> 10L * index, result);

        assertThat(result.getSum()).isEqualTo(40);
    }

    @Test
    void anAscendingProductGivesEachRowOnceInASeries() {
        AscendingProduct product = new AscendingProduct(DIAMOND, 5, 5);

        assertThat(product.spmspv(vector(1, 1, 2, 2)).toPairs()).containsExactly(0, 1, 3, 1, 4, 2);
        assertThat(product.spmspv(vector(2, 3, 3, 4)).toPairs()).containsExactly(1, 4, 2, 4);
        product.restart();
        assertThat(product.spmspv(vector(4, 0)).toPairs()).containsExactly(2, 0);
    }

    @Test
    void anAscendingProductMatchesTheGeneralOne() {
        for (int seed = 0; seed < 200; seed++) {
            Adjacency matrix = Graphs.adjacencyOf(TestGraph.random(seed).toGraph());
            int rows = matrix.lists();
            Pairs x = new Pairs();
            IntStream.range(0, rows).forEach(column -> x.add(column, column));
            PairAccumulator lowest = new PairAccumulator(rows);
            for (int column = 0; column < rows; column++) {
                for (int at = matrix.start(column); at < matrix.end(column); at++) {
                    lowest.add(matrix.page(column)[at], column, Math::min);
                }
            }
            Pairs general = lowest.toVector();
            Pairs ascending = new AscendingProduct(matrix, rows, general.size()).spmspv(x);

            assertThat(ascending.toPairs()).as("seed %d", seed).isEqualTo(general.toPairs());
        }
    }

    @Test
    void sortpermSortsShortAndLongRunsAlike() {
        Random random = new Random(1);
        for (int values = 1; values < 200; values++) {
            int[] x = random.ints(200, 5, 5 + values).toArray();
            int[] y = random.ints(200, 0, 4).toArray();
            Pairs entries = new Pairs();
            IntStream.range(0, x.length).forEach(index -> entries.add(index, x[index]));
            Comparator<Integer> order =
                    Comparator.<Integer>comparingInt(index -> x[index]).thenComparingInt(index -> y[index]);

            int[] expected = IntStream.range(0, x.length)
                    .boxed()
                    .sorted(order)
                    .flatMapToInt(index -> IntStream.of(index, x[index]))
                    .toArray();

            assertThat(Primitives.sortperm(entries, y).toPairs()).isEqualTo(expected);
        }
    }

    @Test
    void sortpermOrdersByValueThenDenseValueThenIndex() {
        Pairs sorted = Primitives.sortperm(vector(9, 2, 8, 1, 7, 2, 6, 2), new int[] {1, 9, 3, 3});
        assertThat(Primitives.ind(sorted)).containsExactly(8, 9, 6, 7);
    }
}
