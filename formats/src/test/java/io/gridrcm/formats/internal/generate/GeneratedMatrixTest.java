package io.gridrcm.formats.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.EntrySink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedMatrixTest {
    private record Entry(int row, int column) {}

    @ParameterizedTest
    @CsvSource({
        "STENCIL5, 4x3, 4, 3, 1, 1",
        "STENCIL9, 4, 4, 4, 1, 3",
        "STENCIL9, 1x5, 1, 5, 1, 3",
        "STENCIL7, 4x3x5, 4, 3, 5, 1",
        "STENCIL27, 2x4x3, 2, 4, 3, 3",
        "STENCIL27, 1, 1, 1, 1, 3"
    })
    void aStencilJoinsThePointsThatTouch(
            MatrixFamily kind, String size, int width, int height, int depth, int mostAxes) {
        List<Entry> expected = new ArrayList<>();
        for (int column = 0; column < width * height * depth; column++) {
            for (int row = column; row < width * height * depth; row++) {
                int x = Math.abs(row % width - column % width);
                int y = Math.abs(row / width % height - column / width % height);
                int z = Math.abs(row / width / height - column / width / height);
                if (x <= 1 && y <= 1 && z <= 1 && x + y + z <= mostAxes) {
                    expected.add(new Entry(row, column));
                }
            }
        }
        GeneratedMatrix matrix = kind.matrix(size, 0, 0);

        assertThat(entries(matrix, 1)).isEqualTo(expected);
        assertThat(matrix.storedEntries()).isEqualTo(expected.size());
    }

    @ParameterizedTest
    @CsvSource({"9, 7", "2, 5", "1, 4", "4, 1"})
    void aTriangulationCutsEachSquareOnce(int width, int height) {
        String size = width + "x" + height;
        GeneratedMatrix matrix = MatrixFamily.TRIANGULATION.matrix(size, 0, 1);
        List<Entry> entries = entries(matrix, 1);

        assertThat(entries)
                .hasSize((int) matrix.storedEntries())
                .doesNotHaveDuplicates()
                .containsAll(entries(MatrixFamily.STENCIL5.matrix(size, 0, 0), 1))
                .isSubsetOf(entries(MatrixFamily.STENCIL9.matrix(size, 0, 0), 1));
        for (int corner = 0; corner < width * (height - 1); corner++) {
            if (corner % width < width - 1) {
                assertThat(entries.contains(new Entry(corner + width + 1, corner)))
                        .isNotEqualTo(entries.contains(new Entry(corner + width, corner + 1)));
            }
        }
    }

    @Test
    void unknownsTurnEachEntryIntoABlock() {
        GeneratedMatrix points = MatrixFamily.STENCIL7.matrix("3x2x2", 0, 0);
        Set<Entry> blocks = new HashSet<>(entries(points, 1));
        List<Entry> expected = new ArrayList<>();
        for (int column = 0; column < 36; column++) {
            for (int row = column; row < 36; row++) {
                if (blocks.contains(new Entry(row / 3, column / 3))) {
                    expected.add(new Entry(row, column));
                }
            }
        }
        GeneratedMatrix matrix = points.withUnknowns(3);

        assertThat(entries(matrix, 1)).isEqualTo(expected);
        assertThat(matrix.storedEntries()).isEqualTo(expected.size());
        assertThat(matrix.dominantDiagonal()).isEqualTo(21);
    }

    @Test
    void countsEntriesBeyondTheRangeOfAnInt() {
        assertThat(MatrixFamily.STENCIL27.matrix("500", 0, 0).expectedEntries()).isEqualTo(1498L * 1498 * 1498);
    }

    @ParameterizedTest
    @CsvSource({"20000, 0.9, 9000, 300", "20000, 0, 0, 0", "6, 8, 15, 0", "1, 8, 0, 0"})
    void aRandomGraphHasItsMeanDegreeAndNoRepeats(int vertices, double degree, int edges, int tolerance) {
        GeneratedMatrix matrix = MatrixFamily.RANDOM.matrix(Integer.toString(vertices), degree, 1);
        List<Entry> entries = entries(matrix, 1);

        assertThat(entries.size() - vertices).isBetween(edges - tolerance, edges + tolerance);
        assertThat(new HashSet<>(entries).size()).isEqualTo(entries.size()).isEqualTo(matrix.storedEntries());
    }

    @Test
    void theSeedDecidesTheGraphAndTheThreadCountDoesNot() {
        Set<Entry> entries =
                new HashSet<>(entries(MatrixFamily.RANDOM.matrix("20000", 2, 1).shuffled(1), 1));

        assertThat(new HashSet<>(
                        entries(MatrixFamily.RANDOM.matrix("20000", 2, 1).shuffled(1), 3)))
                .isEqualTo(entries);
        assertThat(new HashSet<>(
                        entries(MatrixFamily.RANDOM.matrix("20000", 2, 2).shuffled(1), 1)))
                .isNotEqualTo(entries);
        assertThat(new HashSet<>(
                        entries(MatrixFamily.RANDOM.matrix("20000", 2, 1).shuffled(2), 1)))
                .isNotEqualTo(entries);
    }

    @Test
    void aShuffleIsABijectionAtEverySize() {
        for (int size = 1; size <= 300; size++) {
            int[] labels = IntStream.range(0, size)
                    .map(new FeistelShuffle(size, size))
                    .sorted()
                    .toArray();
            assertThat(labels).isEqualTo(IntStream.range(0, size).toArray());
        }
    }

    @Test
    void aShuffledMatrixIsScatteredOverTheLowerTriangle() {
        IntSummaryStatistics distances = entries(
                        MatrixFamily.STENCIL5.matrix("3000x1", 0, 0).shuffled(1), 1)
                .stream()
                .mapToInt(entry -> entry.row - entry.column)
                .filter(distance -> distance != 0)
                .summaryStatistics();

        assertThat(distances.getCount()).isEqualTo(2999);
        assertThat(distances.getMin()).isPositive();
        assertThat(distances.getAverage()).isBetween(950.0, 1050.0); // a third of the size
    }

    @Test
    void whatTheSinkThrowsEndsTheStream() {
        RuntimeException full = new IllegalStateException("full");
        EntrySink sink = (rows, columns, count, symmetric) -> {
            throw full;
        };
        assertThatThrownBy(() -> MatrixFamily.STENCIL27.matrix("1000", 0, 0).streamTo(sink, 2))
                .isSameAs(full);
    }

    @ParameterizedTest
    @CsvSource({
        "STENCIL5, 2x3x4, 1, size '2x3x4' does not fit stencil5",
        "STENCIL7, 2x0x4, 1, as in 80x60x45",
        "STAR, ten, 1, size 'ten' does not fit star",
        "STENCIL27, 1291, 1, would have 2151685171 rows",
        "RANDOM, 10, -1, degree -1.0",
        "RANDOM, 10, NaN, degree NaN"
    })
    void refusesAMatrixThatCannotExist(MatrixFamily kind, String size, double degree, String message) {
        assertThatThrownBy(() -> kind.matrix(size, degree, 1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static List<Entry> entries(GeneratedMatrix matrix, int threads) {
        List<Entry> entries = Collections.synchronizedList(new ArrayList<>());
        matrix.streamTo(
                (rows, columns, count, symmetric) ->
                        IntStream.range(0, count).forEach(k -> entries.add(new Entry(rows[k], columns[k]))),
                threads);
        return entries;
    }
}
