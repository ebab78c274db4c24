package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.ReportReader;
import io.gridrcm.metrics.Envelope;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the command to known results on real matrices. The folder that {@code -Dgridrcm.corpus} names lists them in
 * {@code expected.tsv}, and the files that must be refused in {@code refused.tsv}.
 */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class CorpusTest {
    /** The Matrix Market files. Despite its name, road-euroroad.mtx is an edge list. */
    private static final Pattern READABLE = Pattern.compile("(?!.*road-euroroad).*\\.mtx(\\.gz)?");

    private static final List<String> STARTS = List.of("auto", "george-liu");
    private static final List<List<String>> ENGINES = List.of(List.of("--threads", "1"), List.of("--threads", "2"));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    static List<Arguments> orderings() throws IOException {
        List<Arguments> orderings = new ArrayList<>();
        for (Named<Row> row : table("expected.tsv")) {
            STARTS.forEach(start -> ENGINES.forEach(engine -> orderings.add(Arguments.of(row, start, engine))));
        }
        return orderings;
    }

    static List<Named<Row>> refusals() throws IOException {
        return table("refused.tsv");
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void givesTheKnownPermutation(Row expected, String start, List<String> engine)
            throws IOException, NoSuchAlgorithmException {
        List<String> options = new ArrayList<>(List.of("--json", "--start", start));
        options.addAll(engine);
        assertThat(order(expected, options))
                .as(() -> err.toString(StandardCharsets.UTF_8))
                .isZero();

        Report report = ReportReader.fromJson(out.toString(StandardCharsets.UTF_8));
        String rule = start.replace('-', '_') + "_";
        assertThat(report.rows()).isEqualTo(expected.number("rows"));
        assertThat(report.edges()).isEqualTo(expected.number("edges"));
        assertThat(report.components()).isEqualTo(expected.number("components"));
        assertThat(report.before()).isEqualTo(expected.envelope(""));
        assertThat(report.after()).isEqualTo(expected.envelope(rule));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(output()));
        assertThat(HexFormat.of().formatHex(digest, 0, 8)).isEqualTo(expected.text(rule + "sha"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesABadFile(Row bad) {
        assertThat(order(bad, List.of())).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(1).contains(bad.text("file"));
        assertThat(folder).isEmptyDirectory();
    }

    private int order(Row row, List<String> options) {
        String matrix = corpus().resolve(row.text("file")).toString();
        String[] args = Stream.concat(Stream.of("order", matrix, "-o", output().toString()), options.stream())
                .toArray(String[]::new);
        return Main.run(args, InputStream.nullInputStream(), out, err);
    }

    private Path output() {
        return folder.resolve("permutation.txt");
    }

    private static Path corpus() {
        return Path.of(System.getProperty("gridrcm.corpus"));
    }

    private static List<Named<Row>> table(String name) throws IOException {
        List<List<String>> lines = Files.readAllLines(corpus().resolve(name)).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new Row(lines.get(0), cells))
                .filter(row -> READABLE.matcher(row.text("file")).matches())
                .map(row -> Named.of(row.text("file"), row))
                .toList();
    }

    record Row(List<String> header, List<String> cells) {
        String text(String column) {
            return cells.get(header.indexOf(column));
        }

        long number(String column) {
            return Long.parseLong(text(column));
        }

        Envelope envelope(String prefix) {
            return new Envelope(Math.toIntExact(number(prefix + "bandwidth")), number(prefix + "profile"));
        }
    }
}
