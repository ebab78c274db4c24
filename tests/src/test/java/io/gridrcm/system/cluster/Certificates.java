package io.gridrcm.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder with a new authority and what it has signed, made by the very commands that the manual prints. */
record Certificates(Path folder) {
    static Certificates makeIn(Path folder) throws IOException {
        String manual = Files.readString(Path.of("../docs/operations.md"));
        int start = manual.indexOf("NAMES=");
        Process shell = new ProcessBuilder("sh", "-ec", manual.substring(start, manual.indexOf("```", start)))
                .directory(Files.createDirectory(folder).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertThat(shell.onExit().join().exitValue()).as(output).isZero();
        return new Certificates(folder);
    }

    Path file(String name) {
        return folder.resolve(name);
    }
}
