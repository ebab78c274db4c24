package io.gridrcm.formats;

import static io.gridrcm.formats.NpzTest.integers;
import static io.gridrcm.formats.NpzTest.npy;
import static io.gridrcm.formats.NpzTest.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code numpy.save} and {@code numpy.savez} write. */
class NumPyTest {
    private static final byte[] DENSE = integers("2, 2", 0, 5, 0, 7);
    private static final Map<String, byte[]> CSR = Map.of(
            "indptr.npy",
            integers("4,", 0, 1, 2, 2),
            "indices.npy",
            integers("2,", 1, 0),
            "data.npy",
            integers("2,", 5, 7));

    @TempDir
    Path folder;

    private Sample savez(Map<String, byte[]> arrays) throws IOException {
        return new Sample(folder, zip(arrays));
    }

    @ParameterizedTest
    @CsvSource({"|b1, 01, 1", ">u2, fffe, 65534", "<f2, 00be, -1.5", ">c8, 00000000c0000000, 0.0|-2.0"})
    void readsADenseArrayOfAnyType(String dtype, String hex, String value) throws IOException {
        String zero = "0".repeat(hex.length());
        byte[] items = HexFormat.of().parseHex(zero + hex + zero + zero);
        assertThat(new Sample(folder, npy(dtype, false, "2, 2", items)).values())
                .containsExactly("0,1=" + value);
    }

    @Test
    void aRandomMatrixComesBackInEitherOrderAloneOrZipped() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 20; round++) {
            RandomMatrix matrix = RandomMatrix.of(random, 2 + random.nextInt(120));
            int size = matrix.size();
            boolean fortran = round % 2 == 1;
            ByteBuffer items = ByteBuffer.allocate(Double.BYTES * size * size);
            for (int k = 0; k < size * size; k++) {
                items.putDouble(fortran ? matrix.values[k % size][k / size] : matrix.values[k / size][k % size]);
            }
            byte[] array = npy(">f8", fortran, size + ", " + size, items.array());
            for (byte[] file : List.of(array, Packing.pack(".gz", array), zip(Map.of("arr_0.npy", array)))) {
                Sample sample = new Sample(folder, file);
                assertThat(sample.values()).containsExactlyInAnyOrderElementsOf(matrix.entries());
                assertThat(sample.reader().storedEntries())
                        .isEqualTo(matrix.entries().size());
            }
        }
    }

    @Test
    void readsLooseCompressedRowsWithAWarning() throws IOException {
        Sample sample = savez(CSR);
        assertThat(sample.values()).containsExactly("0,1=5", "1,0=7");
        assertThat(sample.reader().rows()).isEqualTo(3);
        assertThat(sample.reader().warnings()).singleElement().asString().contains("CSR or CSC");
        assertThat(savez(Map.of("adj_indptr.npy", integers("3,", 0, 1, 1), "adj_indices.npy", integers("1,", 1)))
                        .values())
                .containsExactly("0,1");
    }

    @Test
    void looseCoordinatesKeepAStatedShape() throws IOException {
        Map<String, byte[]> arrays =
                new HashMap<>(Map.of("row.npy", integers("2,", 0, 1), "col.npy", integers("2,", 2, 0)));
        assertThat(savez(arrays).values()).containsExactly("0,2", "1,0");
        assertThat(savez(arrays).reader().warnings()).singleElement().asString().contains("its 3 rows");
        arrays.put("shape.npy", integers("2,", 9, 9));
        assertThat(savez(arrays).reader().rows()).isEqualTo(9);
        arrays.put("shape.npy", integers("2,", 9, 8));
        savez(arrays).assertRefused("no square matrix");
    }

    @Test
    void theVariablePicksAmongSeveral() throws IOException {
        byte[] file = zip(Map.of("K.npy", DENSE, "M.npy", integers("2, 2", 1, 0, 0, 0), "b.npy", integers("2,", 1, 1)));
        new Sample(folder, file)
                .assertRefused("several matrices: 'K' (2 by 2), 'M' (2 by 2); choose one with --variable");
        Input input = new TextFiles(folder).write("a", file);
        assertThat(TextFiles.read(ReadOptions.defaults().withVariable("M"), input)
                        .edges())
                .containsExactly("0>0");
        assertThatThrownBy(() -> TextFiles.read(ReadOptions.defaults().withVariable("A"), input))
                .hasMessageContaining("no matrix 'A', only 'K'");
    }

    @Test
    void namesTheFault() throws IOException {
        new Sample(folder, integers("1, 2", 1, 1)).assertRefused("not square: 1 rows, 2 columns");
        new Sample(folder, integers("1, 1, 1", 1)).assertRefused("an array of 3 axes");
        new Sample(folder, integers("99999, 99999", 1)).assertRefused("cut short");
    }

    @Test
    void everyMutantLoadsOrIsRefused() throws IOException {
        for (byte[] file : List.of(DENSE, zip(CSR))) {
            new Mutants(6).assertLoadOrAreRefused(file, 300, folder.resolve("a"), ReadOptions.defaults());
        }
    }
}
