package io.gridrcm.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.sparse.internal.operation.ReadRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moves entries of matrices that fill several pages, with short rows and a very long one. */
class RelabellingTest {
    private static final int ROWS = 700;
    private static final int ENTRIES = 45_000;

    @ParameterizedTest
    @ValueSource(ints = {1, 300, 50_000, Integer.MAX_VALUE - 9})
    void entriesMoveMergeAndDropAsInAMap(int newColumns) {
        Random random = new Random(newColumns);
        int[] rows = random.ints(ENTRIES, 0, ROWS).toArray();
        Arrays.fill(rows, 0, 15_000, 400);
        int[] columns = random.ints(ENTRIES, 0, 20_000).toArray();
        double[] values = random.ints(ENTRIES, 1, 100).asDoubleStream().toArray();
        double[] newRow = random.ints(ROWS, -50, ROWS).asDoubleStream().toArray();
        newRow[400] = 300;
        double[] newColumn = random.ints(20_000, -newColumns / 9, newColumns)
                .asDoubleStream()
                .toArray();
        Map<Long, Double> expected = new TreeMap<>();
        for (int k = 0; k < ENTRIES; k++) {
            if (newRow[rows[k]] >= 0 && newColumn[columns[k]] >= 0) {
                expected.merge(
                        ReadRows.place((int) newRow[rows[k]], (int) newColumn[columns[k]]), values[k], Double::sum);
            }
        }
        try (Workspace space = Workspace.onThreads(2)) {
            List<Map.Entry<Long, Double>> moved = new ArrayList<>();
            space.matrix(ROWS, 20_000, rows, columns, values)
                    .relabel(
                            space.vector(newRow).select(Operator.GREATER, -1),
                            space.vector(newColumn).select(Operator.GREATER, -1),
                            ROWS,
                            newColumns)
                    .forEach((row, column, value) -> moved.add(Map.entry(ReadRows.place(row, column), value)));
            assertThat(moved).isEqualTo(List.copyOf(expected.entrySet()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 1000})
    void aFullVectorScattersAsALoopDoes(int places) {
        Random random = new Random(places);
        double[] x = random.doubles(1000).toArray();
        double[] indices = random.ints(1000, 0, places).asDoubleStream().toArray();
        double[] expected = new double[1000];
        for (int k = 0; k < x.length; k++) {
            expected[(int) indices[k]] += x[k];
        }
        try (Workspace space = Workspace.onThreads(1)) {
            Vector z = space.vector(x).scatter(Operator.PLUS, space.vector(indices), 1000);
            assertThat(z.toArray(0)).isEqualTo(expected);
            assertThat(z.count()).isEqualTo(Arrays.stream(indices).distinct().count());
        }
    }

    @Test
    void aListAsLongAsAPermutationMustStillNameNoIndexTwice() {
        try (Workspace space = Workspace.onThreads(1)) {
            Matrix a = space.pattern(3, 3, new int[] {0}, new int[] {2});
            Vector list = space.vector(2, 0, 2);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Extract.of(a, Symmetry.GENERAL, list, list))
                    .withMessageContaining("names only 2 distinct");
        }
    }
}
