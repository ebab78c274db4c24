package io.gridrcm.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.algebra.SparseVector;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.testing.TestGraph;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;

class PrimitivesTest {
    private static final Adjacency DIAMOND =
            Graphs.adjacencyOf(TestGraph.parse(5, "0-1 0-2 1-3 2-3 2-4").toGraph());

    private static SparseVector vector(int... pairs) {
        return SparseVector.wrap(pairs);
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
    void sortpermOrdersByValueThenDenseValueThenIndex() {
        SparseVector sorted = Primitives.sortperm(vector(9, 2, 8, 1, 7, 2, 6, 2), new int[] {1, 9, 3, 3});
        assertThat(Primitives.ind(sorted)).containsExactly(8, 9, 6, 7);
    }
}
