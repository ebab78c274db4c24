package io.gridrcm.ordering.internal.degree;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.internal.ColumnCounts;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnOrderTest {
    @Test
    void theCountsAreThoseOfTheFormedProduct() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int columns = 1 + random.nextInt(120);
            int[][] rows = randomRows(random, columns);
            for (Permutation order : new Permutation[] {Permutation.identity(columns), order(rows, columns)}) {
                assertThat(ColumnCounts.of(paged(rows), order))
                        .as("seed %d", seed)
                        .isEqualTo(Cholesky.of(product(rows, columns), order));
            }
        }
    }

    @Test
    void fillsAboutAsLittleAsMinimumDegreeOnTheFormedProduct() {
        long total = 0;
        long formedTotal = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int columns = 1 + random.nextInt(200);
            int[][] rows = randomRows(random, columns);
            Graph product = product(rows, columns);
            WeightedGraph lists = WeightedGraph.copyOf(Graphs.adjacencyOf(product));
            int[] formed = MinimumDegree.oldOfNew(lists.start, lists.neighbours, columns, Score.DEGREE, () -> {});
            total += Cholesky.of(product, order(rows, columns)).nonzeros();
            formedTotal +=
                    Cholesky.of(product, Permutation.wrapOldOfNew(formed)).nonzeros();
        }
        assertThat((double) total).isLessThan(1.02 * formedTotal);
    }

    @Test
    void aDenseColumnComesLastAndAddsNoFill() {
        int n = 100_000;
        int[][] rows = new int[n - 2][];
        Arrays.setAll(rows, row -> new int[] {0, row + 1, row + 2});
        Permutation order = order(rows, n);

        assertThat(order.oldOf(n - 1)).isZero();
        assertThat(ColumnCounts.of(paged(rows), order).nonzeros()).isEqualTo(3L * n - 3);
    }

    @Test
    void aDenseRowIsIgnoredInTheOrderButNotInTheCounts() {
        int n = 100_000;
        int[][] rows = new int[n][];
        Arrays.setAll(
                rows,
                row -> row < n - 1
                        ? new int[] {row, row + 1}
                        : IntStream.range(0, n).toArray());
        Permutation order = order(rows, n);

        assertThat(order).isEqualTo(order(Arrays.copyOf(rows, n - 1), n));
        assertThat(ColumnCounts.of(paged(rows), order).nonzeros()).isEqualTo(n * (n + 1L) / 2);
    }

    /** A checkpoint comes after a fixed amount of work. One pivot at a time would pass nine here. */
    @Test
    void aHugeElementIsNotRebuiltForEachPivot() {
        int length = 4000;
        int[][] rows = new int[length + 2][];
        Arrays.setAll(rows, row -> new int[] {row, length + row});
        rows[length] = IntStream.range(0, length).toArray();
        rows[length + 1] = IntStream.range(length, 2 * length).toArray();
        AtomicInteger checkpoints = new AtomicInteger();

        int[] oldOfNew = ColumnOrder.oldOfNew(paged(rows), 200_000, checkpoints::incrementAndGet);

        assertThat(Permutation.wrapOldOfNew(oldOfNew).size()).isEqualTo(200_000);
        assertThat(checkpoints.get()).isLessThan(4);
    }

    @Test
    void longRowsAndColumnsAreRenumberedAndTheOrderIsInTheOldNumbers() {
        // Each row is a clique, and joins the next by one column, so that the best order has no fill.
        Random random = new Random(1);
        int[] lengths =
                IntStream.range(0, 20_000).map(row -> row % 50 == 0 ? 200 : 2).toArray();
        int columns = Arrays.stream(lengths).sum() - lengths.length + 1;
        int[][] rows = new int[lengths.length][];
        long nonzeros = columns;
        for (int row = 0, first = 0; row < rows.length; first += lengths[row++] - 1) {
            int place = random.nextInt(row + 1);
            rows[row] = rows[place];
            rows[place] = IntStream.range(first, first + lengths[row]).toArray();
            nonzeros += lengths[row] * (lengths[row] - 1L) / 2;
        }

        assertThat(HubsFirst.pays(paged(rows))).isTrue();
        assertThat((double) ColumnCounts.of(paged(rows), order(rows, columns)).nonzeros())
                .isLessThan(1.01 * nonzeros);
    }

    /** Each step uses up as many marks as the longest row has columns. */
    @Test
    void theMarksOfElementsBeginAgainWhenTheyRunOut() {
        int path = 600_000;
        int clique = 7_000;
        int[][] rows = new int[path][];
        Arrays.setAll(
                rows,
                row -> row < path - 1
                        ? new int[] {row, row + 1}
                        : IntStream.range(row, path + clique - 1).toArray());

        assertThat(ColumnCounts.of(paged(rows), order(rows, path + clique - 1)).nonzeros())
                .isEqualTo(2L * (path - 1) + clique * (clique + 1L) / 2);
    }

    @Test
    void ordersAMatrixWithoutRowsOrWithoutColumns() {
        assertThat(order(new int[0][], 5).size()).isEqualTo(5);
        assertThat(ColumnCounts.of(paged(new int[3][0]), order(new int[3][0], 0))
                        .nonzeros())
                .isZero();
    }

    private static Permutation order(int[][] rows, int columns) {
        return Permutation.wrapOldOfNew(ColumnOrder.oldOfNew(paged(rows), columns, () -> {}));
    }

    /** Wide or tall, with some rows empty. */
    private static int[][] randomRows(Random random, int columns) {
        int[][] rows = new int[random.nextInt(2 * columns)][];
        Arrays.setAll(
                rows,
                row -> random.ints(random.nextInt(6), 0, columns)
                        .distinct()
                        .sorted()
                        .toArray());
        return rows;
    }

    /** Each row on a page of its own. */
    private static Adjacency paged(int[][] rows) {
        return new Adjacency(
                rows, Arrays.stream(rows).mapToInt(row -> row.length).toArray(), 0);
    }

    private static Graph product(int[][] rows, int columns) {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        for (int[] row : rows) {
            for (int one : row) {
                for (int other : row) {
                    from.add(one);
                    to.add(other);
                }
            }
        }
        return Graph.fromCoo(columns, from.build().toArray(), to.build().toArray());
    }
}
