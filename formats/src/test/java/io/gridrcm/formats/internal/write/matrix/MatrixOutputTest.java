package io.gridrcm.formats.internal.write.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.formats.internal.write.publish.Targets;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixOutputTest {
    private static final Matrices SYMMETRIC = Matrices.of(3, 3, 0, 2, 5, 1, 1, 6, 2, 0, 5);

    @TempDir
    Path folder;

    @Test
    void aWholeFileStatesTheSymmetryAndASliceHasWholeRows() throws IOException {
        write(MatrixOutput.of(name("a.mtx"), 0), SYMMETRIC, Symmetry.SYMMETRIC);
        write(MatrixOutput.of(name("a{}.mtx"), 2), SYMMETRIC, Symmetry.SYMMETRIC);

        String banner = "%%MatrixMarket matrix coordinate integer ";
        assertThat(folder.resolve("a.mtx")).hasContent(banner + "symmetric\n3 3 2\n2 2 6\n3 1 5\n");
        assertThat(folder.resolve("a0.mtx")).hasContent(banner + "general\n3 3 2\n1 3 5\n2 2 6\n");
        assertThat(folder.resolve("a1.mtx")).hasContent(banner + "general\n3 3 1\n3 1 5\n");
    }

    @Test
    void aBinarySliceIsARowBlockAndMayBeEmpty() throws IOException {
        write(
                MatrixOutput.of(name("{}.petsc"), Slicing.at(0, 2, 2, 3)),
                Matrices.of(3, 9, 0, 8, 1, 2, 4, 1, 2, 4, 2),
                Symmetry.GENERAL);

        ByteBuffer last = ByteBuffer.allocate(32)
                .putInt(1_211_216)
                .putInt(1)
                .putInt(9)
                .putInt(1)
                .putInt(1)
                .putInt(4);
        assertThat(folder.resolve("2.petsc")).hasBinaryContent(last.putDouble(3).array());
        assertThat(folder.resolve("1.petsc")).hasSize(16);
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt, 0, tells no matrix format",
        "a{}.mtx, 0, say how many with --slices",
        "a.mtx, 2, slices need {} in the name",
        "a{}.mtx, -1, 'from 1 to 65536, not -1'",
        "a{}.graph, 2, cannot be sliced",
        "a.graph, 0, 'is square, and this is a 2 x 3 real matrix'"
    })
    void refusesBeforeAnyWork(String file, int slices, String cause) {
        assertThatThrownBy(() -> MatrixOutput.of(name(file), slices).check(new Shape(2, 3, Field.REAL)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureInTheLastSliceLeavesTheEarlierFiles() throws IOException {
        Files.writeString(folder.resolve("0.petsc"), "earlier");
        Matrices tooLarge = Matrices.of(2, 2, 0, 0, 1, 1, 1, Long.MAX_VALUE);

        assertThatThrownBy(() -> write(MatrixOutput.of(name("{}.petsc"), 2), tooLarge, Symmetry.GENERAL))
                .hasMessageContaining("1.petsc: cannot be written");
        assertThat(folder.toFile().list()).containsExactly("0.petsc");
        assertThat(folder.resolve("0.petsc")).hasContent("earlier");
    }

    @Test
    void aSliceThatCannotTakeItsPlaceTakesTheOthersBack() throws IOException {
        Files.writeString(folder.resolve("0.mtx"), "earlier");
        SortedEntries obstructing = new SortedEntries() {
            @Override
            public Shape shape() {
                return SYMMETRIC.shape();
            }

            @Override
            public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
                if (fromRow == 2) {
                    Files.createDirectories(folder.resolve("2.mtx"));
                }
            }
        };

        assertThatThrownBy(() -> write(MatrixOutput.of(name("{}.mtx"), 3), obstructing, Symmetry.GENERAL))
                .isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("0.mtx", "2.mtx");
        assertThat(folder.resolve("0.mtx")).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000})
    void aGraphHasEachEdgeFromBothEndsWhateverTheWindow(int windowEntries) throws IOException {
        Matrices matrix = Matrices.random(new Random(windowEntries), new Shape(40, 40, Field.PATTERN), 90);
        List<List<Long>> expected = matrix.entries().stream()
                .flatMap(entry -> Stream.of(entry, List.of(entry.get(1), entry.get(0))))
                .distinct()
                .sorted(Comparator.comparing(entry -> 40 * entry.get(0) + entry.get(1)))
                .toList();

        assertThat(Matrices.entriesOf(new Undirected(new Summed(matrix), windowEntries), 0, 40))
                .isEqualTo(expected);
    }

    private static void write(MatrixOutput output, SortedEntries matrix, Symmetry symmetry) throws IOException {
        Targets targets = new Targets(output, Path::of);
        try (OutputFiles files = new OutputFiles()) {
            files.reserve(targets);
            for (int file = 0; file < output.slicing().files(); file++) {
                output.write(file, matrix, symmetry, files.open(targets, file));
            }
            files.commit();
        }
    }

    private String name(String file) {
        return folder.resolve(file).toString();
    }
}
