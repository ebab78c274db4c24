package io.gridrcm.system.containers;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The command in this JVM: it makes the matrices, and the permutations that containers are held to. */
final class LocalCommand {
    private LocalCommand() {}

    static Path generate(Path file, String kind, String size) {
        run("generate", kind, size, "--shuffle", "-o", file.toString());
        return file;
    }

    static String permutation(Path matrix, String start) {
        return run("order", matrix.toString(), "--engine", "local", "--start", start, "-o", "-");
    }

    private static String run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(arguments, InputStream.nullInputStream(), out, err))
                .as(() -> err.toString(StandardCharsets.UTF_8))
                .isZero();
        return out.toString(StandardCharsets.UTF_8);
    }
}
