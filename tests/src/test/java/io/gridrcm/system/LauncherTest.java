package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks when {@code ./gridrcm} builds, in a clone whose Maven only counts builds and whose product echoes. */
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo noise
            echo build >> builds
            [ ! -f broken ] || exit 1
            mkdir -p cli/target/bin cli/target/lib
            echo 'echo "$1"' > cli/target/bin/gridrcm
            """;

    @TempDir
    Path folder;

    private Path clone;

    @BeforeEach
    void layOutAClone() throws IOException {
        clone = folder.resolve("a clone");
        for (String file : List.of("gridrcm", "cli/src/main/dist/lib/find-java.sh")) {
            Files.createDirectories(clone.resolve(file).getParent());
            Files.copy(Script.CLONE.resolve(file), clone.resolve(file));
        }
        Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a clone/gridrcm"));
    }

    @Test
    void buildsOnceAndKeepsStandardOutputClean() throws Exception {
        assertThat(launch().result().out()).isEqualTo("two words\n");
        assertThat(launch().result()).isEqualTo(new Script.Result(0, "two words\n", ""));
        assertThat(builds()).hasSize(1);
    }

    @Test
    void buildsAgainWhenASourceIsNewer() throws Exception {
        launch().result();
        Files.setLastModifiedTime(clone.resolve("cli/target/built"), FileTime.fromMillis(0));
        launch().result();
        assertThat(builds()).hasSize(2);
    }

    @Test
    void twoRunsAtOnceShareOneBuild() throws Exception {
        for (Script script : List.of(launch(), launch())) {
            assertThat(script.result().out()).isEqualTo("two words\n");
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFailedBuildIsTriedAgain() throws Exception {
        Path broken = Files.createFile(clone.resolve("broken"));
        assertThat(launch().result().err()).endsWith("gridrcm: the build failed\n");
        Files.delete(broken);
        assertThat(launch().result().out()).isEqualTo("two words\n");
    }

    private Script launch() throws IOException {
        Map<String, String> environment = Map.of("PATH", folder + ":" + System.getenv("PATH"));
        return new Script(folder.resolve("link"), folder, environment, "two words");
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(clone.resolve("builds"));
    }
}
