package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PetscTest {
    private static final long MATRIX = 1_211_216;
    private static final long VECTOR = 1_211_214;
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
