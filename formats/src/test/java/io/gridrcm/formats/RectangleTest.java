package io.gridrcm.formats;

import static io.gridrcm.formats.NpzTest.integers;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file holds the rows (0, 5, 0) and (6, 0, 7). */
class RectangleTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate real general\n";

    @TempDir
    Path folder;

    static List<byte[]> files() throws IOException {
        return List.of(
                text(BANNER + "2 3 3\n1 2 5\n2 1 6\n2 3 7\n"),
                text("%%MatrixMarket matrix array real general\n2 3\n0\n6\n5\n0\n0\n7\n"),
                text("title\n3 1 1 1\nRRA 2 3 3 0\n(4I2) (3I2) (3F4.1)\n 1 2 3 4\n 2 1 2\n 6.0 5.0 7.0\n"),
                text("# name: A\n# type: matrix\n# rows: 2\n# columns: 3\n 0 5 0\n 6 0 7\n"),
                text("# name: A\n# type: matrix\n# ndims: 2\n 2 3\n0\n6\n5\n0\n0\n7\n"),
                text("# name: A\n# type: sparse matrix\n# nnz: 3\n# rows: 2\n# columns: 3\n2 1 6\n1 2 5\n2 3 7\n"),
                integers("2, 3", 0, 5, 0, 6, 0, 7),
                NpzTest.zip(Map.of("A.npy", integers("2, 3", 0, 5, 0, 6, 0, 7))),
                npz(
                        "csr",
                        Map.of(
                                "indptr",
                                integers("3,", 0, 1, 3),
                                "indices",
                                integers("3,", 1, 0, 2),
                                "data",
                                integers("3,", 5, 6, 7))),
                npz(
                        "csc",
                        Map.of(
                                "indptr",
                                integers("4,", 0, 1, 2, 3),
                                "indices",
                                integers("3,", 1, 0, 1),
                                "data",
                                integers("3,", 6, 5, 7))),
                npz(
                        "coo",
                        Map.of(
                                "row",
                                integers("3,", 0, 1, 1),
                                "col",
                                integers("3,", 1, 0, 2),
                                "data",
                                integers("3,", 5, 6, 7))),
                npz("dia", Map.of("offsets", integers("2,", -1, 1), "data", integers("2, 3", 6, 9, 9, 9, 5, 7))),
                petsc(3, 1, 2, 1, 0, 2).putDouble(5).putDouble(6).putDouble(7).array());
    }

    @ParameterizedTest
    @MethodSource("files")
    void isReadForAProductAndRefusedForAnOrdering(byte[] bytes) throws IOException {
        Path path = Files.write(folder.resolve("a"), bytes);
        FileMatrix matrix = Streamed.matrix(path);

        assertThat(matrix.shape().with(Field.REAL)).isEqualTo(new Shape(2, 3, Field.REAL));
        assertThat(Streamed.from(matrix, 1))
                .map(entry -> entry.replace(".0", ""))
                .containsExactly("0,1=5", "1,0=6", "1,2=7");
        assertThatThrownBy(() -> MatrixFile.open(path)).hasMessageContaining("the matrix is not square");
    }

    @ParameterizedTest
    @MethodSource("files")
    void isARowBlockInItsPlaceInAFolder(byte[] bytes) throws IOException {
        Files.write(folder.resolve("part10"), bytes);
        Files.writeString(folder.resolve("part2"), BANNER + "1 3 1\n1 3 8\n");
        Files.writeString(folder.resolve("part03"), BANNER + "0 3 0\n");
        Files.writeString(folder.resolve("part10.info"), "-matload_block_size 1\n");
        Files.writeString(folder.resolve(".hidden"), "no matrix");

        try (MatrixFile file = MatrixFile.open(folder)) {
            assertThat(Streamed.from(FileMatrix.of(file, 1), 1))
                    .containsExactly("0,2=8.0", "1,1=5.0", "2,0=6.0", "2,2=7.0");
            assertThat(Streamed.from(FileMatrix.patternOf(file), 1)).containsExactly("0,2", "1,1", "2,0", "2,2");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 4 0 | 2 4 0 | this file and the 1 after it have 3 rows, 4 columns; is a block missing?",
                "3 4 0 | 3 4 0 | have 6 rows, 4 columns; is a block given twice?",
                "2 4 0 | 2 5 0 | b: has 5 columns, but a has 4"
            })
    void blocksThatDoNotStackAreRefused(String one, String other, String cause) throws IOException {
        Path a = Files.writeString(folder.resolve("a"), BANNER + one);
        Path b = Files.writeString(folder.resolve("b"), BANNER + other);

        assertThatThrownBy(() -> Streamed.matrix(a, b))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static byte[] text(String text) {
        return text.getBytes(US_ASCII);
    }

    private static byte[] npz(String format, Map<String, byte[]> arrays) throws IOException {
        Map<String, byte[]> members = new HashMap<>();
        members.put("format.npy", NpzTest.npy("|S3", false, "", text(format)));
        members.put("shape.npy", integers("2,", 2, 3));
        arrays.forEach((name, array) -> members.put(name + ".npy", array));
        return NpzTest.zip(members);
    }

    /** With room for three values after those integers. */
    private static ByteBuffer petsc(int... integers) {
        ByteBuffer file = ByteBuffer.allocate((3 + integers.length) * Integer.BYTES + 3 * Double.BYTES)
                .putInt(1_211_216)
                .putInt(2)
                .putInt(3);
        IntStream.of(integers).forEach(file::putInt);
        return file;
    }
}
