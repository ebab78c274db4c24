package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 1", "true, 0", "true, 1"})
    void writesANumberALineAndReadsItBack(boolean inverse, int base) throws IOException {
        int rows = 20_000;
        int[] oldOfNew = IntStream.range(0, rows).map(k -> (k + 1) % rows).toArray();
        Path file = folder.resolve("p.txt");
        PermutationFile form = PermutationFile.of(VertexIds.numbered(rows), inverse, base);
        form.write(Permutation.wrapOldOfNew(oldOfNew), file);

        int shift = inverse ? rows - 1 : 1;
        assertThat(Files.readString(file))
                .isEqualTo(IntStream.range(0, rows)
                        .mapToObj(k -> (k + shift) % rows + base + "\n")
                        .collect(Collectors.joining()));
        Permutation read = form.read(file);
        assertThat(IntStream.range(0, rows).map(read::oldOf).toArray()).isEqualTo(oldOfNew);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2,0,1", "[2, 0, 1]", "\"2\";\r\n\"0\";\r\n\"1\";", "2.000e+00\n0E+00\n1.0\n"})
    void readsAListAsOtherToolsWriteIt(String list) throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), list);

        assertThat(PermutationFile.of(VertexIds.numbered(3), false, 0).read(file))
                .isEqualTo(Permutation.wrapOldOfNew(new int[] {2, 0, 1}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.txt", "p.npy"})
    void everyMutantLoadsOrIsRefused(String name) throws IOException {
        PermutationFile form = PermutationFile.of(VertexIds.numbered(3), false, 0);
        Path file = folder.resolve(name);
        form.write(Permutation.wrapOldOfNew(new int[] {2, 0, 1}), file);
        byte[] valid = Files.readAllBytes(file);
        Mutants mutants = new Mutants(1);

        for (int k = 0; k < 200; k++) {
            Files.write(file, mutants.of(valid));
            try {
                assertThat(form.read(file).size()).isEqualTo(3);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).contains(name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0 1 1   | 0 | line 3: index 1 is listed twice
            0 7 1   | 0 | line 2: index 7 is outside 0..2
            1 3 2   | 0 | line 2: index 3 is outside 0..2; does the list count from 1?
            1 0 2   | 1 | line 2: index 0 is outside 1..3; does the list count from 0?
            0 x 1   | 0 | line 2: index 'x' is not a whole number
            0 1     | 0 | line 2: the list ends after 2 numbers, but the matrix has 3 rows
            0 1 2 3 | 0 | line 4: more numbers than the matrix's 3 rows
            """)
    void refusesAListThatIsNoPermutation(String list, int base, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("p.txt"), list.replace(' ', '\n'));
        assertThatThrownBy(() ->
                        PermutationFile.of(VertexIds.numbered(3), false, base).read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessage(file + ", " + message);
    }
}
