package io.gridrcm.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.CsrSource;
import io.gridrcm.sparse.Field;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.threads.internal.Grain;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GraphTest {
    @Test
    void mergesDuplicatesDropsTheDiagonalAndAddsMirrors() {
        Graph graph = Graph.fromCoo(4, new int[] {2, 0, 0, 1, 3}, new int[] {0, 2, 1, 1, 0});

        assertThat(graph.edges()).isEqualTo(3);
        assertThat(graph.degree(0)).isEqualTo(3);
        assertThat(graph.neighbours(0)).containsExactly(1, 2, 3);
        assertThat(graph.neighbours(1)).containsExactly(0);
        assertThat(graph.wasSymmetrised()).isTrue();
    }

    @Test
    void readsCompressedRowsThatSpanSeveralBatches() {
        int n = 3_000;
        SplittableRandom random = new SplittableRandom(1);
        int[] rows = random.ints(50_000, 0, n)
                .map(row -> row % 7 == 0 ? 5 : row)
                .sorted()
                .toArray();
        int[] columns = random.ints(rows.length, 0, n).toArray();
        int[] rowStart = new int[n + 1];
        Arrays.stream(rows).forEach(row -> rowStart[row + 1]++);
        Arrays.parallelPrefix(rowStart, Integer::sum);
        Graph expected = Graph.fromCoo(n, rows, columns);

        Graph narrow = Graph.fromCsr(n, rowStart, columns);
        Graph wide = Graph.fromCsr(n, Arrays.stream(rowStart).asLongStream().toArray(), columns);

        for (int v = 0; v < n; v++) {
            assertThat(narrow.neighbours(v)).isEqualTo(expected.neighbours(v)).isEqualTo(wide.neighbours(v));
        }
    }

    @Test
    void readsSortedRowsWhetherOrNotAnEntryIsMissing() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph whole = seed < 6 ? wideBand() : TestGraph.random(seed).toGraph();
            int n = whole.vertices();
            int damaged = seed % 2 == 0 ? random.nextInt(n) : -1;
            int[] rowStart = new int[n + 1];
            IntStream.Builder columns = IntStream.builder();
            for (int v = 0; v < n; v++) {
                int[] row = whole.neighbours(v);
                if (v == damaged && row.length > 0) {
                    row[random.nextInt(row.length)] = v;
                }
                Arrays.stream(row).sorted().forEach(columns);
                rowStart[v + 1] = rowStart[v] + row.length;
            }

            int[] entries = columns.build().toArray();
            GraphBuilder builder = new GraphBuilder(n, entries.length, Grain.DEFAULT);
            new CsrSource(
                            new Shape(n, n, Field.PATTERN),
                            false,
                            Arrays.stream(rowStart).asLongStream().toArray(),
                            (from, into, count) -> System.arraycopy(entries, (int) from, into, 0, count),
                            entries.length)
                    .streamTo(builder.unchecked(), 3);
            Graph threaded = builder.build(3);

            for (Graph graph : List.of(Graph.fromCsr(n, rowStart, entries), threaded)) {
                assertThat(IntStream.range(0, n).filter(v -> !Arrays.equals(graph.neighbours(v), whole.neighbours(v))))
                        .as("seed %d", seed)
                        .isEmpty();
                assertThat(graph.wasSymmetrised()).isEqualTo(damaged >= 0 && whole.degree(damaged) > 0);
            }
        }
    }

    @Test
    void refusesRowStartsThatDescribeNoMatrix() {
        int[] columns = {1, 0};

        assertRefused(() -> Graph.fromCsr(2, new int[] {0, 1}, columns), "rowStart has 2 entries, but 2 rows need 3");
        assertRefused(() -> Graph.fromCsr(2, new int[] {1, 2, 3}, columns), "rowStart[0] is 1, but must be 0");
        assertRefused(() -> Graph.fromCsr(2, new int[] {0, 2, 1}, columns), "rowStart falls from 2 to 1 at index 2");
        assertRefused(
                () -> Graph.fromCsr(2, new long[] {0, 1, 1L << 32}, columns), "ends at 4294967296, but there are 2");
        assertRefused(() -> Graph.fromCsr(-1, new int[0], columns), "the number of rows, -1, is negative");
    }

    @Test
    void refusesEntriesOutsideTheMatrix() {
        assertRefused(() -> Graph.fromCoo(2, new int[] {0}, new int[] {2}), "(0, 2) is outside a matrix of 2 rows");
        assertRefused(() -> Graph.fromCoo(2, new int[] {-1}, new int[] {-1}), "(-1, -1) is outside");
        assertRefused(() -> Graph.fromCsr(1, new int[] {0, 1}, new int[] {1}), "(0, 1) is outside");
        assertRefused(() -> Graph.fromCsr(1, new int[] {0, 1}, new int[] {-1}), "(0, -1) is outside");
        assertRefused(() -> Graph.fromCoo(2, new int[] {0}, new int[0]), "1 row indices but 0 column indices");
    }

    @Test
    void theMemoryEstimateNeverOverflows() {
        assertThat(Graph.bytesToOrder(Integer.MAX_VALUE, Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
    }

    /** Large enough for several pages and threads. */
    private static Graph wideBand() {
        int[] rows = IntStream.range(0, 50_000).map(k -> k / 10).toArray();
        return Graph.fromCoo(
                5_010,
                rows,
                IntStream.range(0, rows.length).map(k -> rows[k] + k % 10).toArray());
    }

    private static void assertRefused(Runnable call, String cause) {
        assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anErrorInAnyThreadThatReadsRowsEndsThemAll() {
        int n = 1 << 20;
        for (int failing = 0; failing < 16; failing++) {
            AtomicInteger left = new AtomicInteger(failing);
            CsrSource rows = new CsrSource(
                    new Shape(n, n, Field.PATTERN),
                    false,
                    LongStream.rangeClosed(0, n).toArray(),
                    (from, into, count) -> {
                        Arrays.fill(into, 0);
                        if (left.getAndDecrement() == 0) {
                            throw new OutOfMemoryError("no room for the indices");
                        }
                    },
                    n);

            assertThatThrownBy(() -> rows.streamTo(new GraphBuilder(n, n, Grain.DEFAULT).unchecked(), 3))
                    .hasMessage("no room for the indices");
        }
    }
}
