package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** One run of the command, inside this JVM. */
record Command(int status, String out, String err) {
    static Command run(String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words, InputStream.nullInputStream(), out, err);
        return new Command(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** What it printed, having succeeded. */
    String output() {
        assertThat(status).as(err).isZero();
        return out;
    }
}
