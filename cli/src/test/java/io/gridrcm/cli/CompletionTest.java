package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final String PRESS_TAB = """
            source ./completion
            COMP_LINE=$1 COMP_WORDS=($1)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _complete_gridrcm
            echo "${COMPREPLY[@]}"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "gridrcm coo, coordinator",
        "gridrcm order --matrix-o, --matrix-out",
        "gridrcm node --j, --join",
        "gridrcm stats --format gm, gmsh"
    })
    void bashCompletesCommandsAndOptions(String typed, String completed) throws Exception {
        Files.writeString(
                folder.resolve("completion"), Run.gridrcm("completion").out());
        Process bash = new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", typed)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(bash.getInputStream()).asString(StandardCharsets.UTF_8).isEqualTo(completed + "\n");
    }
}
