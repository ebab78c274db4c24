package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the distribution under a name with spaces, and runs it through a link, from another folder. */
class ArchiveIT {
    private static final String ORDERS_FROM_THE_CLASS_ARCHIVE =
            "io.gridrcm.ordering.internal.CuthillMcKee source: shared objects file";
    private static final Script.Result SILENT_SUCCESS = new Script.Result(0, "", "");

    @TempDir
    Path folder;

    private Path work;

    @BeforeEach
    void unpack() throws Exception {
        work = Files.createDirectory(folder.resolve("my work"));
        assertThat(shell("""
                        mkdir '../my tools'
                        tar -xzf "$CLONE"/deploy/target/gridrcm-*.tar.gz --strip-components=1 -C '../my tools'
                        ln -s '../my tools/bin/gridrcm' link
                        cp '../my tools/examples/mesh.mtx' 'a mesh.mtx'
                        """)).isEqualTo(SILENT_SUCCESS);
    }

    @Test
    void ordersLocallyAndOnAGridWithNothingFromTheClone() throws Exception {
        Script.Result result = shell("""
                ./link order 'a mesh.mtx' -o local.txt
                JAVA_OPTS=-Xlog:class+load:file=classes.txt ./link order 'a mesh.mtx' --grid 2x2 -o grid.txt
                """);
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).containsSubsequence("586 -> 20", "local", "586 -> 20", "2x2");
        assertThat(work.resolve("grid.txt")).hasSameTextualContentAs(work.resolve("local.txt"));
        assertThat(loadedClasses()).contains("org.apache.pekko").doesNotContain(Script.CLONE + "/");
    }

    /** The new path has no spaces, since with them Java 17 saves only its own classes. */
    @Test
    void savesItsClassesOnFirstUseAndAgainAfterAMove() throws Exception {
        assertThat(shell("""
                        ./link --version >version.txt
                        mv '../my tools' ../moved
                        export JAVA_OPTS=-Xlog:class+load:file=classes.txt
                        ../moved/bin/gridrcm order 'a mesh.mtx' >out.txt
                        """)).isEqualTo(SILENT_SUCCESS);
        assertThat(work.resolve("version.txt")).content().matches("gridrcm \\d+\\.\\d+.*\n");
        assertThat(loadedClasses()).contains(ORDERS_FROM_THE_CLASS_ARCHIVE);
        assertThat(folder.resolve("moved/lib")).isDirectoryNotContaining("glob:**/saving.*");
    }

    @Test
    void runsFromAFolderThatItCannotWrite() throws Exception {
        Script.Result result = shell("""
                chmod a-w '../my tools/lib'
                trap "chmod u+w '../my tools/lib'" EXIT
                # Root would write there all the same.
                [ "$(id -u)" != 0 ] || set -- setpriv --bounding-set=-dac_override
                "$@" ./link order 'a mesh.mtx'
                """);
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("586 -> 20");
        assertThat(folder.resolve("my tools/lib")).isDirectoryNotContaining("glob:**.jsa*");
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Script.Result result = shell("JAVA_HOME= PATH=$PWD '../my tools/bin/gridrcm' --version");
        assertThat(result)
                .isEqualTo(new Script.Result(
                        1, "", "gridrcm: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME\n"));
    }

    @Test
    void theLibrariesHaveModuleNames() throws Exception {
        Script.Result result = shell("""
                for jar in '../my tools'/lib/gridrcm-core-*.jar '../my tools'/lib/gridrcm-formats-*.jar; do
                  "$JAVA_HOME/bin/jar" --describe-module --file "$jar"
                done
                """);
        assertThat(result.out()).contains("\nio.gridrcm.core@", "\nio.gridrcm.formats@");
    }

    private String loadedClasses() throws IOException {
        return Files.readString(work.resolve("classes.txt"));
    }

    private Script.Result shell(String commands) throws IOException, InterruptedException {
        Path script = Files.write(folder.resolve("commands.sh"), List.of("set -e", commands));
        return new Script(script, work, Map.of("CLONE", Script.CLONE.toString())).result();
    }
}
