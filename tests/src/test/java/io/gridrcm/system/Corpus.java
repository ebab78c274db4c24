package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.graph.Graph;
import io.gridrcm.metrics.Envelope;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/**
 * Real matrices with known results. The folder that {@code -Dgridrcm.corpus} names lists them in {@code expected.tsv},
 * and the files that must be refused in {@code refused.tsv}.
 */
public final class Corpus {
    private Corpus() {}

    public static List<Named<Row>> table(String name) throws IOException {
        List<List<String>> lines = Files.readAllLines(folder().resolve(name)).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new Row(lines.get(0), cells))
                .map(row -> Named.of(row.text("file"), row))
                .toList();
    }

    public static Path folder() {
        return Path.of(System.getProperty("gridrcm.corpus"));
    }

    /** One file's line of a table. */
    public record Row(List<String> header, List<String> cells) {
        public String text(String column) {
            return cells.get(header.indexOf(column));
        }

        public Path file() {
            return folder().resolve(text("file"));
        }

        Graph graph() throws IOException {
            try (MatrixFile matrix = MatrixFile.open(file())) {
                return Graph.from(matrix, 1);
            }
        }

        /** Orders the file with those further options, and holds the report and the permutation to this row. */
        public void assertOrdered(String start, List<String> options, Path output)
                throws IOException, NoSuchAlgorithmException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            String[] args = Stream.concat(
                            Stream.of("order", file().toString(), "-o", output.toString(), "--json", "--start", start),
                            options.stream())
                    .toArray(String[]::new);
            assertThat(Main.run(args, InputStream.nullInputStream(), out, err))
                    .as(() -> err.toString(StandardCharsets.UTF_8))
                    .isZero();

            OrderReport report = OrderReport.parse(out.toString(StandardCharsets.UTF_8));
            String rule = start.replace('-', '_') + "_";
            assertThat(report.rows()).isEqualTo(number("rows"));
            assertThat(report.edges()).isEqualTo(number("edges"));
            assertThat(report.components()).isEqualTo(number("components"));
            assertThat(report.before().envelope()).isEqualTo(envelope(""));
            assertThat(report.after().envelope()).isEqualTo(envelope(rule));
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(output));
            assertThat(HexFormat.of().formatHex(digest, 0, 8)).isEqualTo(text(rule + "sha"));
        }

        private long number(String column) {
            return Long.parseLong(text(column));
        }

        private Envelope envelope(String prefix) {
            return new Envelope(Math.toIntExact(number(prefix + "bandwidth")), number(prefix + "profile"));
        }
    }
}
