package io.gridrcm.formats.internal.write.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void theTargetChangesOnlyOnCommit() throws IOException {
        Path target = Files.writeString(folder.resolve("p"), "old");
        try (OutputFiles files = new OutputFiles()) {
            try (OutputStream out = files.open(target)) {
                out.write('x');
            }
            assertThat(target).hasContent("old");
            files.commit();
        }
        assertThat(target).hasContent("x");
        assertThat(folder.toFile().list()).containsExactly("p");
    }

    @Test
    void closingWithoutACommitLeavesNothing() throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            files.open(folder.resolve("p")).write(new byte[1 << 17]);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnwritableTargetIsFoundAtOnce() {
        assertThatThrownBy(() -> write(folder.resolve("missing/p")))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("p: cannot be written: no such file or directory");
        assertThatThrownBy(() -> write(folder)).hasMessageEndingWith("it is a directory");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewFileGetsTheUsualPermissionsAndAnOldOneKeepsItsOwn() throws IOException {
        Path target = folder.resolve("p");
        write(target);
        assertThat(Files.getPosixFilePermissions(target))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))));

        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rwx------");
        write(Files.setPosixFilePermissions(target, own));
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(own);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("p"));
        write(link);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("p")).hasContent("x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsWrittenDirectly() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<String> reader = new FutureTask<>(() -> Files.readString(pipe));
        new Thread(reader).start();
        write(pipe);
        assertThat(Files.isRegularFile(pipe)).isFalse();
        assertThat(reader.get()).isEqualTo("x");
    }

    private static void write(Path target) throws IOException {
        try (OutputFiles files = new OutputFiles()) {
            files.open(target).write('x');
            files.commit();
        }
    }
}
