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
            integer general;3 3 2;1 1 7;1 1 -2          | integer general;3 3 2;3 3 -2;3 3 7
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
            pattern general;3 3 2;1 1;2 2 7     | pattern general;3 3 2;2 2;3 3      | pattern banner, in 1 of 2
            real general;3 3 1;1 1 2 3          | real general;3 3 1;3 3 2           | numbers after the value
            complex general;3 3 1;1 1 2 3 4     | complex general;3 3 1;3 3 2 3      | numbers after the value
            real symmetric;3 3 2;2 1 4;1 2 4    | real general;3 3 2;2 3 4;3 2 4     | both triangles
            real symmetric;3 3 3;2 1 4;3 1 5;1 2 4 | real symmetric;3 3 2;3 1 5;3 2 4 | both triangles
            pattern symmetric;3 3 5;1 2;2 1;3 1;2 3;3 2 | pattern symmetric;3 3 3;2 1;3 1;3 2 | both triangles
            real skew-symmetric;3 3 3;2 1 4;3 1 5;1 2 -4 | real skew-symmetric;3 3 2;3 1 -5;3 2 -4 | both triangles
            complex hermitian;3 3 3;2 1 4 1;3 1 5 2;1 2 4 -1|complex hermitian;3 3 2;3 1 5 -2;3 2 4 -1|both triangles
            """)
    void saysWhatBecameOfAFileThatBeliesItsBanner(String input, String output, String warning) throws IOException {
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
            b.mtx   | real symmetric;3 3 3;2 1 4;3 1 5;1 2 6              | (1, 2) and (2, 1) are 6.0 and 4.0
            b.mtx   | integer skew-symmetric;3 3 3;2 1 4;3 1 5;1 2 4      | are 4 and 4, which is not skew-symmetric
            b.mtx   | complex hermitian;3 3 3;2 1 4 1;3 1 5 0;1 2 4 1     | are 4.0+1.0i and 4.0+1.0i
            b.mtx   | real symmetric;3 3 4;2 1 4;2 1 4;3 1 5;1 2 4        | have 1 and 2 copies
            b.txt   | pattern general;3 3 0                               | the name tells no matrix format
            """)
    void refusesWhatItCannotWriteExactly(String name, String input, String cause) {
        assertThatThrownBy(() -> write(name, input))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder.toFile().list()).containsExactly("0.mtx");
    }

    @Test
    void twoWholeTrianglesThatDisagreeAreGeneral() throws IOException {
        assertThat(write("b.mtx", "real symmetric;3 3 2;2 1 4;1 2 5"))
                .last()
                .asString()
                .contains("written as general");
        assertThat(written("b.mtx")).isEqualTo(BANNER + "real general;3 3 2;2 3 4;3 2 5;");
    }

    @Test
    void aStrayMirrorImageIsNotUnfolded() throws IOException {
        write("b.mtx", "real general;3 3 1;1 2 9", "real symmetric;3 3 3;2 1 4;3 1 5;1 2 4");
        assertThat(written("b.mtx")).endsWith("general;3 3 5;1 3 5;2 3 4;3 1 5;3 2 4;3 2 9;");
    }

    @Test
    void aFourthNumberNeedsABanner() {
        assertThatThrownBy(() -> writeFrom("mtx", "3 3 1;1 2 4 5", "b.mtx")).hasMessageContaining("imaginary part or");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b.mtx   | real skew-symmetric;3 3 4;2 1 1e-999;2 1 3;3 1 5;1 2 6 | pattern symmetric;3 3 2;3 1;3 2;
            b.graph | complex general;3 3 1;1 2 1 1                          | 3 1;;3;2;
            """)
    void writesThePatternOfValuesThatItWouldRefuse(String name, String input, String output) throws IOException {
        try (MatrixFile file = open(input)) {
            ReorderedMatrix.writePattern(file, REVERSAL, folder.resolve(name));
        }
        assertThat(written(name).replace(BANNER, "")).isEqualTo(output);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 1 10;7 2;8 1;20000000             | 3 1 010;20000000;8 3;7 2;
            3 1 11 2;7 0 2 5;8 1 1 5;9 2.5      | 3 1 011 2;9 2.5;8 1 3 5;7 0 2 5;
            3 1 100;7 2;8 1;9                   | 3 1 100;9;8 3;7 2;
            3 1 110;4 7 2;5 8 1;6 9             | 3 1 110;6 9;5 8 3;4 7 2;
            3 1 111;1 7 2 5;2 8 1 5;3 9         | 3 1 111;1 9;2 8 3 5;3 7 2 5;
            """)
    void vertexWeightsTravelWithTheirVerticesOrAreMissed(String input, String output) throws IOException {
        assertThat(writeFrom("metis", input, "b.graph")).noneMatch(line -> line.contains("left out"));
        assertThat(written("b.graph")).isEqualTo(output);
        assertThat(writeFrom("metis", input, "b.mtx"))
                .singleElement()
                .asString()
                .contains("left out: the vertex");
    }

    @Test
    void inventsNoVertexWeight() {
        assertThatThrownBy(() -> writeFrom("metis", "3 1 10;7 3;;8 1", "b.graph"))
                .hasMessageContaining("vertex 2 lacks");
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

    private List<String> writeFrom(String format, String text, String name) throws IOException {
        Path input = Files.writeString(folder.resolve("a"), text.replace(';', '\n'));
        try (MatrixFile file = Entries.open(input, ReadOptions.defaults().withFormat(format))) {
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
