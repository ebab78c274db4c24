package io.gridrcm.formats.internal.write.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredMatrixTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"PATTERN, 3, 30000", "INTEGER, 5, 0", "REAL, 100000, 16384", "COMPLEX, 300, 20000"})
    void givesBackAnyRangeOfRowsExactly(Field field, int rows, int entries) throws IOException {
        Random random = new Random(rows);
        Matrices matrix = Matrices.random(random, new Shape(rows, 77, field), entries);
        Path file = store(matrix);

        try (StoredMatrix stored = StoredMatrix.open(file)) {
            assertThat(stored.shape()).isEqualTo(matrix.shape());
            assertThat(stored.symmetry()).isEqualTo(Symmetry.HERMITIAN);
            assertThat(stored.entries()).isEqualTo(entries);
            assertThat(Matrices.entriesOf(stored, 0, rows)).isEqualTo(matrix.entries());
            for (int k = 0; k < 12; k++) {
                int from = random.nextInt(rows + 1);
                int to = from + random.nextInt(rows + 1 - from);
                assertThat(Matrices.entriesOf(stored, from, to)).isEqualTo(Matrices.entriesOf(matrix, from, to));
            }
        }
    }

    @Test
    void noticesEveryChangedByteAndEveryCut() throws IOException {
        Path file = store(Matrices.of(2, 2, 0, 1, 5, 1, 1, 6));
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 4;
            assertDamaged(Files.write(file, changed));
            assertDamaged(Files.write(file, Arrays.copyOf(whole, at)));
        }
    }

    private static void assertDamaged(Path file) {
        assertThatThrownBy(() -> {
                    try (StoredMatrix stored = StoredMatrix.open(file)) {
                        Matrices.entriesOf(stored, 0, 2);
                    }
                })
                .isInstanceOf(IOException.class)
                .hasMessageContaining("damaged");
    }

    private Path store(SortedEntries matrix) throws IOException {
        Path file = folder.resolve("stored");
        try (OutputStream out = Files.newOutputStream(file)) {
            StoredMatrix.write(matrix, Symmetry.HERMITIAN, out);
        }
        return file;
    }
}
