package io.gridrcm.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void aDashSendsTheMatrixToStandardOutput() {
        assertThat(generate("stencil5 2x1 --values", "-")).isZero();
        assertThat(out.toString(UTF_8))
                .isEqualTo("%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 3\n2 1 -1\n2 2 3\n");
    }

    @Test
    void aGzNameCompressesTheSameMatrix(@TempDir Path folder) throws IOException {
        Path plain = folder.resolve("a.mtx");
        Path compressed = folder.resolve("a.mtx.gz");

        assertThat(generate("random 500 --degree 2.5 --shuffle --seed 7", plain.toString()))
                .isZero();
        assertThat(generate("random 500 --degree 2.5 --shuffle --seed 7", compressed.toString()))
                .isZero();

        try (InputStream in = new GZIPInputStream(Files.newInputStream(compressed))) {
            assertThat(plain).hasBinaryContent(in.readAllBytes());
        }
    }

    @Test
    void anXzNameCompressesToo(@TempDir Path folder) throws IOException {
        Path compressed = folder.resolve("a.mtx.xz");

        assertThat(generate("star 10", compressed.toString())).isZero();

        assertThat(Files.readAllBytes(compressed)).startsWith(0xfd, '7', 'z', 'X', 'Z');
    }

    @ParameterizedTest
    @CsvSource({
        "cube 10, a.mtx, stencil27",
        "stencil7 4x4, a.mtx, '4x4'",
        "star 10 --degree 3, a.mtx, --degree applies to random",
        "star 10 --unknowns 0, a.mtx, has 0 unknowns",
        "stencil7 1000 --unknowns 3, a.mtx, 3000000000 rows",
        "star 10, missing/a.mtx, missing"
    })
    void badUsageGetsOneLineAndNoFile(String arguments, String output, String cause, @TempDir Path folder) {
        assertThat(generate(arguments, folder.resolve(output).toString())).isEqualTo(2);
        assertThat(err.toString(UTF_8)).hasLineCount(1).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private int generate(String arguments, String output) {
        List<String> line = new ArrayList<>(List.of("generate", "-o", output));
        line.addAll(List.of(arguments.split(" ")));
        return Main.run(line.toArray(String[]::new), InputStream.nullInputStream(), out, err);
    }
}
