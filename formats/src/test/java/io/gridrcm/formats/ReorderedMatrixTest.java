package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reverses matrices of three rows. In the texts, a semicolon ends a line. */
class ReorderedMatrixTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate ";
    private static final Permutation REVERSAL = Permutation.wrapOldOfNew(new int[] {2, 1, 0});

    @TempDir
    Path folder;

    private ReadOptions options = ReadOptions.defaults();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            real skew-symmetric;3 3 1;2 1 0.1           | real skew-symmetric;3 3 1;3 2 -0.1
            complex hermitian;3 3 1;2 1 1 2             | complex hermitian;3 3 1;3 2 1 -2
            real symmetric;3 3 2;1 2 5;3 2 6            | real symmetric;3 3 2;2 1 6;3 2 5
            integer general;3 3 2;1 1 7;1 1 -2          | integer general;3 3 2;3 3 7;3 3 -2
            integer general;3 3 1;1 1 -9223372036854775808 | integer general;3 3 1;3 3 -9223372036854775808
            real general;3 3 3;1 1 1.5D+03;2 2 -0.0;3 3 2.5-300 | real general;3 3 3;1 1 2.5E-300;2 2 -0.0;3 3 1500
            real general;3 3 2;1 1 -Inf;2 2 NaN remark  | real general;3 3 2;2 2 nan;3 3 -inf
            real general;3 3 0                          | real general;3 3 0
            """)
    void keepsTheStorageAndTheValues(String input, String output) throws IOException {
        assertThat(write("b.mtx", input)).isEmpty();
        assertThat(written("b.mtx")).isEqualTo(BANNER + output + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            integer general;3 3 2;1 1 2;2 2 0.5 | real general;3 3 2;2 2 0.5;3 3 2   | holds real
            pattern general;3 3 2;1 1;2 2 7     | integer general;3 3 2;2 2 7;3 3 1  | holds integer
            real general;3 3 1;1 1 2 3          | complex general;3 3 1;3 3 2 3      | holds complex
            real symmetric;3 3 2;2 1 4;1 2 5    | real general;3 3 2;2 3 4;3 2 5     | stores both triangles
            """)
    void losesNothingOfAFileThatBeliesItsBanner(String input, String output, String warning) throws IOException {
        assertThat(write("b.mtx", input)).singleElement().asString().contains(warning);
        assertThat(written("b.mtx")).isEqualTo(BANNER + output + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b.petsc|integer general;3 3 1;1 1 9007199254740993|no double equals the integer 9007199254740993
            b.petsc | integer general;3 3 1;1 1 9223372036854775807       | no double equals
            b.petsc | integer general;3 3 2;1 1 9223372036854775807;1 1 1 | add up to more than 64 bits
            b.mtx   | integer general;3 3 2;1 1 9007199254740993;2 2 0.5  | no double equals
            b.mtx   | integer skew-symmetric;3 3 1;2 1 -9223372036854775808 | the negative of
            b.mtx  |integer general;3 3 1;1 1 18446744073709551615|line 3: value '18446744073709551615' fits neither
            b.npz   | real general;3 3 1;1 1 1e-999                       | outside the range of a double
            b.npz   | real general;3 3 1;1 1 1.5f                         | is not a number
            b.npz   | real general;3 3 2;1 1 1                            | fewer entries than declared
            b.graph | complex general;3 3 1;1 2 1 1                       | cannot hold complex values
            b.graph | integer general;3 3 2;1 2 1;2 1 3                   | mirror image are 3 and 1
            b.txt   | pattern general;3 3 0                               | the name tells no matrix format
            """)
    void refusesWhatItCannotWriteExactly(String name, String input, String cause) {
        assertThatThrownBy(() -> write(name, input))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder.toFile().list()).containsExactly("0.mtx");
    }

    @Test
    void promotesPartsThatDiffer() throws IOException {
        write(
                "b.mtx",
                "integer skew-symmetric;3 3 1;2 1 4",
                "pattern general;3 3 1;1 1",
                "real symmetric;3 3 1;3 1 .5");
        assertThat(written("b.mtx")).isEqualTo(BANNER + "real general;3 3 5;1 3 0.5;2 3 4;3 1 0.5;3 2 -4;3 3 1;");
    }

    @Test
    void dropsZerosOnlyWhenAsked() throws IOException {
        String input = "real general;3 3 2;1 1 0;2 2 1";
        write("kept.mtx", input);
        options = options.withDropZeros(true);
        write("dropped.mtx", input);
        assertThat(written("kept.mtx")).endsWith(";3 3 2;2 2 1;3 3 0;");
        assertThat(written("dropped.mtx")).endsWith(";3 3 1;2 2 1;");
    }

    @Test
    void placesTheValuesOfADenseFile() throws IOException {
        Path input = Files.writeString(
                folder.resolve("a.mtx"), "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n3\n");
        try (MatrixFile file = MatrixFile.open(input)) {
            ReorderedMatrix.write(file, REVERSAL, folder.resolve("b.mtx"));
        }
        assertThat(written("b.mtx")).isEqualTo(BANNER + "real skew-symmetric;3 3 2;2 1 -3;3 2 -1;");
    }

    @Test
    void addsUpDuplicatesForPetsc() throws IOException {
        write("b.petsc", "integer general;3 3 3;1 2 4;3 3 1;1 2 5");
        write("sums.petsc", "real general;3 3 2;1 2 9;3 3 1");
        assertThat(folder.resolve("b.petsc")).hasSameBinaryContentAs(folder.resolve("sums.petsc"));
    }

    @Test
    void writesEachMetisEdgeFromBothEndsAndSaysWhatMetisCannotTake() throws IOException {
        List<String> warnings = write("b.graph", "real general;3 3 3;1 2 1;1 1 8;1 2 0.5");
        assertThat(written("b.graph")).isEqualTo("3 1 001;;3 1.5;2 1.5;");
        assertThat(String.join("\n", warnings)).contains("left out: 1", "only positive integers");
    }

    @ParameterizedTest
    @CsvSource({"1 2, 1", "1 3, 0"})
    void readingThePatternAloneNoticesBothTriangles(String entry, int warnings) throws IOException {
        try (MatrixFile file = open("pattern symmetric;3 3 3;1 1;2 1;" + entry)) {
            file.streamTo((rows, columns, count, symmetric) -> {}, 1);
            assertThat(file.warnings()).hasSize(warnings).allMatch(line -> line.contains("both triangles"));
        }
    }

    private List<String> write(String name, String... parts) throws IOException {
        try (MatrixFile file = open(parts)) {
            return ReorderedMatrix.write(file, REVERSAL, folder.resolve(name));
        }
    }

    private MatrixFile open(String... parts) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String part : parts) {
            Path path = folder.resolve(inputs.size() + ".mtx");
            inputs.add(Input.of(Files.writeString(path, BANNER + part.replace(';', '\n'))));
        }
        return MatrixFile.open(inputs, options);
    }

    private String written(String name) throws IOException {
        return Files.readString(folder.resolve(name)).replace('\n', ';');
    }
}
