package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import io.gridrcm.system.Corpus.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command to the known results of the {@link Corpus}. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class CorpusTest {
    private static final List<String> STARTS = List.of("auto", "george-liu");
    private static final List<String> GRIDS = List.of("1x1", "2x2", "2x3", "3x1");

    /** The causes that a message puts in other words. */
    private static final Map<String, String> WORDINGS = Map.of(
            "more entries than declared",
            "more entries than the \\d+ declared",
            "column pointers cut short",
            "column pointers are cut short",
            "index out of range",
            "(row|column) \\d+ is outside 1\\.\\.");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    static List<Arguments> orderings() throws IOException {
        List<Arguments> orderings = new ArrayList<>();
        for (Named<Row> row : Corpus.table("expected.tsv")) {
            for (String start : STARTS) {
                orderings.add(Arguments.of(row, start, List.of("--threads", "1")));
                orderings.add(Arguments.of(row, start, List.of("--threads", "2")));
                orderings.add(Arguments.of(row, start, List.of("--engine", "unordered")));
                // A grid does not care which reader fed it, so one shape will do for the other formats.
                for (String grid : row.getName().matches("real/.*\\.mtx") ? GRIDS : List.of("2x2")) {
                    orderings.add(Arguments.of(row, start, List.of("--grid", grid)));
                }
            }
        }
        return orderings;
    }

    static List<Named<Row>> refusals() throws IOException {
        return Corpus.table("refused.tsv");
    }

    @ParameterizedTest
    @MethodSource("orderings")
    void givesTheKnownPermutation(Row expected, String start, List<String> engine)
            throws IOException, NoSuchAlgorithmException {
        expected.assertOrdered(start, engine, output());
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesABadFile(Row bad) {
        String[] args = {"order", bad.file().toString(), "-o", output().toString()};
        assertThat(Main.run(args, InputStream.nullInputStream(), out, err)).isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .hasLineCount(1)
                .contains(bad.text("file"))
                .containsPattern(WORDINGS.getOrDefault(bad.text("cause"), bad.text("cause")));
        assertThat(folder).isEmptyDirectory();
    }

    private Path output() {
        return folder.resolve("permutation.txt");
    }
}
