package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.MatrixGraphs;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the quick ways into a workspace to a surveyed stream of plain entries. */
class LoadingTest {
    private static final int PETSC_MATRIX = 1_211_216;
    private static final int ROWS = 20_000;
    private static final int ROW_LENGTH = 7;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "real symmetric/3 3 3/2 1 1/3 3 2/2 1 4",
                "integer general/2 2 2/1 1 1/2 2 0.5",
                "integer symmetric/3 3 2/2 1 1/2 3 2",
                "integer symmetric/2 2 2/2 1 1/1 2 5",
                "real symmetric/3 3 3/2 1 1/1 2 1/3 1 2",
                "real skew-symmetric/3 3 2/2 1 1/3 1 2",
                "complex hermitian/2 2 1/2 1 1 2",
                "pattern general/3 3 4/2 1/2 1/1 2/3 3"
            })
    void aLoadThatPresumesEndsAsASurveyWould(String text) throws IOException {
        FileMatrix surveyed = Streamed.matrix(mtx(text));
        FileMatrix loaded = Streamed.matrix(mtx(text));
        try (Workspace space = Workspace.onThreads(2)) {
            Matrix a = Workspaces.load(space, loaded, Duplicates.KEEP);
            LoadedGraph read = Workspaces.access()
                    .loadGraph(space, FileMatrix.patternOf(Streamed.open(ReadOptions.defaults(), mtx(text))));
            LoadedGraph derived = MatrixGraphs.of(a);

            assertThat(entriesOf(a)).isEqualTo(Streamed.from(surveyed, 1));
            assertThat(loaded.header()).isEqualTo(surveyed.header());
            assertThat(loaded.warnings()).isEqualTo(surveyed.warnings());
            assertThat(entriesOf(derived.pattern())).isEqualTo(entriesOf(read.pattern()));
            assertThat(derived.symmetrised()).isEqualTo(read.symmetrised());
        }
    }

    @Test
    void theUsualTriangleIsReadOnce() throws IOException {
        Path path = mtx("integer symmetric/3 3 2/2 1 1/3 3 2");
        FileMatrix matrix = Streamed.matrix(path);
        try (Workspace space = Workspace.onThreads(1)) {
            matrix.watchedBy(share -> path.toFile().delete());

            assertThat(Workspaces.load(space, matrix, Duplicates.KEEP).count()).isEqualTo(3);
            assertThat(matrix.isSymmetric()).isTrue();
        }
    }

    @Test
    void progressRisesWhileValuesAreRead() throws IOException {
        List<Double> shares = new ArrayList<>();

        Streamed.from(
                Streamed.matrix(mtx("real general/1 1 40000" + "/1 1 1".repeat(40_000)))
                        .watchedBy(shares::add),
                2);

        assertThat(shares).isSorted().endsWith(1.0).anyMatch(share -> share > 0 && share < 1);
    }

    @Test
    void manySlicesOfRowsHoldWhatAScanFinds() throws IOException {
        Sample sample = new Sample(folder, petsc().array());
        try (Workspace space = Workspace.onThreads(3)) {
            Matrix a = Workspaces.load(space, Streamed.matrix(folder.resolve("sample")), Duplicates.KEEP);

            assertThat(entriesOf(a)).isEqualTo(sample.values().stream().sorted().toList());
        }
    }

    @Test
    void aBadIndexInALaterSliceIsNamed() throws IOException {
        Path path = Files.write(
                folder.resolve("a"),
                petsc().putInt(Integer.BYTES * (4 + ROWS + 100_000), ROWS).array());

        assertThatThrownBy(() -> Streamed.from(Streamed.matrix(path), 3))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the column indices hold 20000, which is outside 0..19999");
    }

    private static ByteBuffer petsc() {
        int entries = ROWS * ROW_LENGTH;
        Random random = new Random(1);
        ByteBuffer file = ByteBuffer.allocate(Integer.BYTES * (4 + ROWS + entries) + Double.BYTES * entries);
        file.putInt(PETSC_MATRIX).putInt(ROWS).putInt(ROWS).putInt(entries);
        for (int row = 0; row < ROWS; row++) {
            file.putInt(ROW_LENGTH);
        }
        for (int entry = 0; entry < entries; entry++) {
            file.putInt(random.nextInt(ROWS / ROW_LENGTH) * ROW_LENGTH + entry % ROW_LENGTH);
        }
        random.doubles(entries).forEach(file::putDouble);
        return file;
    }

    private static List<String> entriesOf(Matrix a) throws IOException {
        Streamed entries = new Streamed(a.field());
        Workspaces.entriesOf(a).scan(0, a.rows(), entries);
        return entries.entries();
    }

    private Path mtx(String text) throws IOException {
        return Files.writeString(
                folder.resolve("a"), "%%MatrixMarket matrix coordinate " + text.replace('/', '\n') + "\n");
    }

    @Test
    void aTransposeKeepsTheSignsOfZerosThatMirrorEachOther() {
        try (Workspace space = Workspace.onThreads(1)) {
            Matrix a = space.matrix(2, 2, new int[] {0, 1}, new int[] {1, 0}, new double[] {0.0, -0.0});
            List<String> values = new ArrayList<>();

            assertThat(a.isSymmetric()).isTrue();
            a.transpose().forEach((row, column, value) -> values.add(Double.toString(value)));

            assertThat(values).containsExactly("-0.0", "0.0");
        }
    }
}
