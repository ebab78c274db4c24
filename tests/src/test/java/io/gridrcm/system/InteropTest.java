package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * SciPy writes matrices, and SciPy and PETSc read the results back. It needs Debian's python3-scipy and
 * python3-petsc4py, so like the corpus it is left to {@code .ci/run}.
 */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class InteropTest {
    private static final Path PEER = Path.of("src", "test", "python", "interop.py");

    @TempDir
    Path folder;

    @Test
    void scipyAndPetscFindExactlyThePermutedMatrix() throws IOException, InterruptedException {
        List<String> names = peer("write").lines().toList();
        for (String name : names) {
            String stem = folder.resolve(name).toString();
            for (String suffix : List.of(".mtx", ".mtx.gz", ".npz")) {
                order(stem, suffix);
            }
            if (name.startsWith("real") || name.startsWith("pattern")) {
                order(stem, ".petsc");
            }
        }
        assertThat(peer("check")).isEqualTo("45 files agree\n");
    }

    private static void order(String stem, String suffix) {
        String[] words = {"order", stem + ".in.mtx", "-o", stem + ".npy", "--matrix-out", stem + ".out" + suffix};
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        assertThat(Main.run(words, InputStream.nullInputStream(), messages, messages))
                .as(() -> messages.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    private String peer(String step) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process python = new ProcessBuilder("/usr/bin/python3", PEER.toString(), step, folder.toString())
                .redirectError(errors.toFile())
                .start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(Files.readString(errors)).isZero();
        return output;
    }
}
