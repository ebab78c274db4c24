package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.system.OrderReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The ways in which {@code gridrcm order} takes a file to its reader. */
enum InputPath {
    LOCAL,
    UPLOAD,
    DATA_ROOT;

    record Run(int status, String out, String err) {
        String output() {
            assertThat(status).as(err).isZero();
            return out;
        }

        OrderReport report() throws IOException {
            return OrderReport.parse(output());
        }

        String refusal() {
            assertThat(status).as(out + err).isEqualTo(2);
            assertThat(err).hasLineCount(1);
            return err;
        }
    }

    /** Orders a file that lies directly in the server's data root. */
    Run order(TestServer server, Path file, String... options) {
        List<String> args =
                new ArrayList<>(List.of("order", (this == DATA_ROOT ? file.getFileName() : file).toString()));
        args.addAll(options(server));
        args.addAll(List.of(options));
        return run(args);
    }

    List<String> options(TestServer server) {
        return switch (this) {
            case LOCAL -> List.of();
            case UPLOAD -> List.of("--server", server.url());
            case DATA_ROOT -> List.of("--server", server.url(), "--data-root-paths");
        };
    }

    static Run run(List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args.toArray(String[]::new), InputStream.nullInputStream(), out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
