package io.gridrcm.formats.internal.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.generate.MatrixMarketPrinter.Field;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixMarketPrinterTest {
    @Test
    void valuesMakeTheDiagonalDominant() throws IOException {
        assertThat(print(MatrixFamily.STAR.matrix("3", 0, 0), Field.REAL)).isEqualTo("""
                %%MatrixMarket matrix coordinate real symmetric
                3 3 5
                1 1 3
                2 1 -1
                3 1 -1
                2 2 3
                3 3 3
                """);
    }

    @Test
    void aPatternLongerThanTheBufferComesOutWhole() throws IOException {
        String expected = IntStream.range(1, 30_000)
                .mapToObj(row -> row + " " + row + "\n" + (row + 1) + " " + row + "\n")
                .collect(Collectors.joining(
                        "",
                        "%%MatrixMarket matrix coordinate pattern symmetric\n30000 30000 59999\n",
                        "30000 30000\n"));

        assertThat(print(MatrixFamily.STENCIL5.matrix("30000x1", 0, 0), Field.PATTERN))
                .isEqualTo(expected);
    }

    private static String print(GeneratedMatrix matrix, Field field) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MatrixMarketPrinter.print(matrix, field, out, done -> {});
        return out.toString(US_ASCII);
    }
}
