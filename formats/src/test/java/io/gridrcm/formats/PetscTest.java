package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PetscTest {
    private static final long MATRIX = 1_211_216;
    private static final long VECTOR = 1_211_214;
    private static final long INDEX_SET = 1_211_218;
    private static final byte[] VALUES = reals(8, 1.5, 0, -2);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"4, 4", "4, 8", "8, 4", "8, 8"})
    void findsTheWidthsOfIndicesAndValuesWithOrWithoutAVectorBehind(int indexBytes, int valueBytes) throws IOException {
        byte[] matrix = Packing.join(structure(indexBytes), reals(valueBytes, 1.5, 0, -2));
        byte[] system = Packing.join(matrix, integers(indexBytes, VECTOR, 2), reals(valueBytes, 7, 8));
        for (byte[] file : List.of(matrix, system, Packing.pack(".gz", system))) {
            Sample sample = new Sample(folder, file);
            assertThat(sample.values()).containsExactly("0,0=1.5", "0,1=0.0", "1,0=-2.0");
            assertThat(sample.positions()).containsExactly("0,0", "0,1", "1,0");
            assertThat(sample.nonzeroPositions()).containsExactly("0,0", "1,0");
        }
    }

    @Test
    void readsComplexValues() throws IOException {
        Sample sample = sample(structure(4), reals(8, 1, 2, 0, 0, 0, 3));
        assertThat(sample.values()).containsExactly("0,0=1.0|2.0", "0,1=0.0|0.0", "1,0=0.0|3.0");
        assertThat(sample.nonzeroPositions()).containsExactly("0,0", "1,0");
    }

    @ParameterizedTest
    @CsvSource({"4, 4", "4, 8", "8, 4", "8, 8"})
    void passesVectorsAndIndexSetsBeforeTheMatrix(int indexBytes, int valueBytes) throws IOException {
        Sample sample = sample(
                integers(indexBytes, INDEX_SET, 2, 1, 0, VECTOR, 0, VECTOR, 3),
                reals(valueBytes, 7, 0, 8),
                structure(indexBytes),
                reals(valueBytes, 1.5, 0, -2));
        assertThat(sample.values()).containsExactly("0,0=1.5", "0,1=0.0", "1,0=-2.0");
        assertThat(sample.reader().leftOut()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "complex64, 20.5 1 -0.75 0.5 3 0, float64",
        "complex64, 20.5 0 -0.25 0 3 0, float64",
        "float128, 20.5 -0.75 3, complex128",
        "float128, 0.1 0.7 3, complex128"
    })
    void refusesValuesOfTwoReadingsUntilTheTypeIsNamed(String type, String numbers, String other) throws IOException {
        double[] parts = Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Sample sample = sample(structure(4), type.equals("complex64") ? reals(4, parts) : quads(parts));
        assertThat(sample.positions()).hasSize(3);
        assertThat(sample.nonzeroPositions()).hasSize(3);
        assertThatThrownBy(sample::values).hasMessageContainingAll(" as " + type, " as " + other, "--scalar");

        List<String> entries = written(ReadOptions.defaults().withScalar(type));
        assertThat(entries.stream()
                        .flatMap(line -> Arrays.stream(line.split(" ")).skip(2))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(parts);
    }

    @Test
    void readsQuadsThatCanBeNothingElseAndSaysThatTheyWereRounded() throws IOException {
        long thirds = 0x5555_5555_5555_5555L;
        Sample sample = sample(
                structure(4),
                integers(
                        8,
                        0x3ffd_5555_5555_5555L,
                        thirds,
                        0xbffe_5555_5555_5555L,
                        thirds,
                        0x3fff_5555_5555_5555L,
                        thirds));
        assertThat(sample.values()).containsExactly("0,0=" + 1.0 / 3, "0,1=" + -2.0 / 3, "1,0=" + 4.0 / 3);
        assertThat(warningsOf(sample)).singleElement().asString().endsWith("rounded to doubles: 3");

        Sample complex = sample(structure(4), quads(0.1, 2, 0, 0, 0, -3));
        assertThat(complex.values()).containsExactly("0,0=0.1|2.0", "0,1=0.0|0.0", "1,0=0.0|-3.0");
        assertThat(complex.nonzeroPositions()).hasSize(2);
        assertThat(warningsOf(complex)).isEmpty();
    }

    @Test
    void readsEverydayDoublesWithoutAWord() throws IOException {
        Random random = new Random(5);
        List<double[]> matrices = new ArrayList<>(List.of(
                new double[] {4, -1, -1},
                new double[] {2, -1, 2},
                new double[] {1, 1, 1},
                new double[] {0.1, 0.3, 1e30},
                new double[] {32_768, -16_384, 1},
                new double[] {20.5, -0.25, 3},
                new double[] {2.1e11, -1e-9, Math.PI}));
        for (int k = 0; k < 20; k++) {
            matrices.add(random.doubles(16).map(x -> (x - 0.5) * 1000).toArray());
        }
        for (double[] values : matrices) {
            byte[] header = values.length == 3 ? structure(4) : integers(4, MATRIX, 4, 4, -1);
            double[] pairs =
                    Arrays.stream(values).flatMap(x -> DoubleStream.of(x, 0)).toArray();
            assertThat(warningsOf(sample(header, reals(8, values)))).isEmpty();
            assertThat(sample(header, reals(8, values)).values()).startsWith("0,0=" + values[0]);
            assertThat(warningsOf(sample(header, reals(8, pairs)))).isEmpty();
            assertThat(sample(header, reals(8, pairs)).values()).startsWith("0,0=" + values[0] + "|0.0");
        }
    }

    @Test
    void warnsWhereTheRareTypeIsMerelyPossible() throws IOException {
        assertThat(warningsOf(sample(structure(4), reals(4, 4, 0, -1, 0, -1, 0))))
                .singleElement()
                .asString()
                .contains("--scalar complex64");
    }

    @Test
    void refusesATypeOfAnotherWidthAndAQuadBeyondTheDoubles() throws IOException {
        sample(structure(4), integers(8, 0x7000L << 48, 0, 0, 0, 0, 0));
        assertThatThrownBy(() -> written(ReadOptions.defaults().withScalar("float64")))
                .hasMessageEndingWith("a float64 has 8 bytes, but the file's values have 16");
        assertThatThrownBy(() -> written(ReadOptions.defaults().withScalar("float128")))
                .hasMessageEndingWith("outside the range of a double");
    }

    @Test
    void theZerosOfADenseMatrixAreNoEntries() throws IOException {
        Sample sample = sample(integers(4, MATRIX, 2, 2, -1), reals(8, 0, 5, 0, 6));
        assertThat(sample.values()).containsExactly("0,1=5.0", "1,1=6.0");
        assertThat(sample.positions()).containsExactly("0,1", "1,1");
    }

    @Test
    void namesTheFault() throws IOException {
        sample(integers(4, VECTOR, 3), VALUES).assertRefused("a vector, not a matrix");
        sample(integers(4, MATRIX, 2, 3, 0, 0, 0)).assertRefused("not square");
        sample(integers(8, MATRIX, 2, 2, Long.MAX_VALUE)).assertRefused("cut short");
        sample(structure(4), reals(8, 1, 2)).assertRefused("cut short");
        sample(integers(4, MATRIX, 2, 2, 3, 2, 2, 0, 1, 0), VALUES).assertRefused("row 1 claims 2 entries");
        sample(integers(4, MATRIX, 2, 2, 3, 1, 1, 0, 1, 0), VALUES).assertRefused("the rows hold 2 of 3");
        sample(integers(4, MATRIX, 2, 2, 3, 2, 1, 0, 2, 0), VALUES).assertRefused("2, which is outside 0..1");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void everyMutantLoadsOrIsRefused(int indexBytes) throws IOException {
        ReadOptions options = ReadOptions.defaults().withFormat("petsc").withDropZeros(indexBytes == 4);
        new Mutants(3)
                .assertLoadOrAreRefused(Packing.join(structure(indexBytes), VALUES), 500, folder.resolve("a"), options);
    }

    private Sample sample(byte[]... pieces) throws IOException {
        return new Sample(folder, Packing.join(pieces));
    }

    /** The entries of the last sample, as Matrix Market lines. */
    private List<String> written(ReadOptions options) throws IOException {
        try (MatrixFile file = Entries.open(folder.resolve("sample"), options)) {
            ReorderedMatrix.write(file, Permutation.identity(2), folder.resolve("b.mtx"));
        }
        return Files.readAllLines(folder.resolve("b.mtx")).stream().skip(2).toList();
    }

    private List<String> warningsOf(Sample sample) throws IOException {
        Permutation identity = Permutation.identity(sample.reader().rows());
        try (MatrixFile file = MatrixFile.open(folder.resolve("sample"))) {
            return ReorderedMatrix.write(file, identity, folder.resolve("b.mtx"));
        }
    }

    private static byte[] quads(double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(16 * numbers.length);
        for (double number : numbers) {
            long bits = Double.doubleToLongBits(number);
            long exponent = number == 0 ? 0 : Math.getExponent(number) + 16_383L;
            bytes.putLong((bits & Long.MIN_VALUE) | exponent << 48 | bits << 12 >>> 16)
                    .putLong(bits << 60);
        }
        return bytes.array();
    }

    private static byte[] structure(int indexBytes) {
        return integers(indexBytes, MATRIX, 2, 2, 3, 2, 1, 0, 1, 0);
    }

    private static byte[] integers(int width, long... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(width * numbers.length);
        for (long number : numbers) {
            bytes.put(ByteBuffer.allocate(Long.BYTES).putLong(number).position(Long.BYTES - width));
        }
        return bytes.array();
    }

    private static byte[] reals(int width, double... numbers) {
        return integers(
                width,
                Arrays.stream(numbers)
                        .mapToLong(number ->
                                width == 4 ? Float.floatToIntBits((float) number) : Double.doubleToLongBits(number))
                        .toArray());
    }
}
