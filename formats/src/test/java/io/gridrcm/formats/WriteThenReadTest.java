package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is written reads back as exactly the permuted matrix. */
class WriteThenReadTest {
    private static final int SEEDS = 6;

    @TempDir
    Path folder;

    static List<Arguments> forms() {
        List<Arguments> forms = new ArrayList<>();
        for (Field field : Field.values()) {
            for (Symmetry symmetry : Symmetry.values()) {
                if (field == Field.PATTERN && symmetry == Symmetry.SKEW_SYMMETRIC) {
                    continue;
                }
                forms.add(Arguments.of("b.mtx", field, symmetry, true));
                forms.add(Arguments.of("b.npz", field, symmetry, true));
                if (field != Field.INTEGER) {
                    forms.add(Arguments.of("b.petsc", field, symmetry, false));
                }
            }
            if (field != Field.COMPLEX) {
                forms.add(Arguments.of("b.graph", field, Symmetry.SYMMETRIC, false));
            }
        }
        for (String suffix : List.of("gz", "bz2", "xz", "zst")) {
            forms.add(Arguments.of("b.mtx." + suffix, Field.REAL, Symmetry.GENERAL, true));
        }
        return forms;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyValueSurvives(String name, Field field, Symmetry symmetry, boolean duplicates) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            int rows = 1 + 4 * seed;
            ExactMatrix matrix = new ExactMatrix();
            Path input = Files.writeString(
                    folder.resolve("a.mtx"),
                    matrix.fill(random, rows, field, symmetry, duplicates, name.endsWith(".graph")));
            Permutation permutation = shuffle(rows, random);

            try (MatrixFile file = MatrixFile.open(input)) {
                ReorderedMatrix.write(file, permutation, folder.resolve(name));
            }

            matrix.entries.removeIf(entry -> name.endsWith(".graph") && entry.row() == entry.column());
            assertThat(ExactMatrix.read(folder.resolve(name)).entries)
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(matrix.permuted(permutation));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.txt", "p.npy"})
    void everyPermutationSurvives(String name) throws IOException {
        Random random = new Random(1);
        for (int rows : new int[] {0, 1, 17, 20_000}) {
            for (int form = 0; form < 4; form++) {
                Permutation permutation = shuffle(rows, random);
                PermutationFile file = PermutationFile.of(VertexIds.numbered(rows), form >= 2, form % 2);
                file.write(permutation, folder.resolve(name));
                Path renamed =
                        Files.move(folder.resolve(name), folder.resolve("p"), StandardCopyOption.REPLACE_EXISTING);
                assertThat(file.read(renamed)).isEqualTo(permutation);
            }
        }
    }

    private static Permutation shuffle(int rows, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(order, random);
        return Permutation.wrapOldOfNew(
                order.stream().mapToInt(Integer::intValue).toArray());
    }
}
