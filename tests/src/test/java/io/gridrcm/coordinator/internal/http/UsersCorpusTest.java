package io.gridrcm.coordinator.internal.http;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.http.InputPath.Run;
import io.gridrcm.system.Corpus;
import io.gridrcm.system.Corpus.Row;
import io.gridrcm.system.OrderReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file that the {@link Corpus} has from other tools is read right or refused by name, here and by a server. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class UsersCorpusTest {
    /** What the message must hold, for each file that may or must be refused. */
    private static final Map<String, String> REFUSALS = Map.ofEntries(
            entry("abaqus-inp.inp", "Abaqus"),
            entry("adjlist.adjlist", "adjacency list"),
            entry("csr-text.csr", "CSR"),
            entry("gml.gml", "GML"),
            entry("hmetis.hgr", "hMETIS"),
            entry("hypre-ij.00000", "hypre"),
            entry("konect-bip.konect", "bipartite"),
            entry("metis-mesh.mesh", "METIS mesh"),
            entry("metis4-mesh.mesh", "METIS mesh"),
            entry("mm-skew-array-diag.mtx", "skew-symmetric"),
            entry("mm-zero-based.mtx", "--input-base"),
            entry("nx-tuple-nodes.edgelist", "NetworkX"),
            entry("octave-two-vars.txt", "--variable"),
            entry("off-mesh.off", "OFF"),
            entry("pajek.net", "Pajek"),
            entry("petsc-ascii.txt", "PETSc"),
            entry("petsc-matlab.m", "PETSc"),
            entry("scotch-grf.grf", "Scotch"),
            entry("triangle-ele.ele", "Triangle"),
            entry("triplet-complex.dat", "--fields"));

    private static TestServer server;

    @TempDir
    Path folder;

    private record Position(int row, int column) {}

    private record Value(double real, double imaginary) {
        Value {
            // A negative zero is the same value.
            real += 0.0;
            imaginary += 0.0;
        }
    }

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        server = TestServer.withNode(data, users());
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    static Stream<Arguments> files() throws IOException {
        return Corpus.table("users/expected.tsv").stream()
                .flatMap(row -> Stream.of(InputPath.values()).map(path -> Arguments.of(row, path)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("files")
    void readsAFileRightOrSaysWhatItIs(Row expected, InputPath path) throws IOException {
        String name = expected.text("file");
        Path file = users().resolve(name);
        Run run =
                path.order(server, file, "--json", "-o", folder.resolve("p.txt").toString());

        if (isRefused(expected, run)) {
            assertThat(folder).isEmptyDirectory();
            return;
        }
        OrderReport report = run.report();
        assertThat(report.rows()).as("rows of " + name).hasToString(expected.text("rows"));
        assertThat(report.edges()).as("edges of " + name).hasToString(expected.text("edges"));
        // The client writes the matrix from its own copy, which a data-root job lacks.
        if (!expected.text("matrix").isEmpty() && path != InputPath.DATA_ROOT) {
            assertKeepsValues(expected, path, file);
        }
    }

    /** Holds a refusal to its words, where the row asks for one or allows the one that came. */
    private static boolean isRefused(Row expected, Run run) {
        String must = expected.text("must");
        if (must.equals("read") || (must.equals("either") && run.status() == 0)) {
            return false;
        }
        String name = expected.text("file");
        assertThat(run.refusal()).contains(name);
        assertThat(run.refusal().replace(name, "")).as(name).contains(REFUSALS.get(name));
        return true;
    }

    /** A file whose pattern is plain may still leave its values in doubt. */
    private void assertKeepsValues(Row expected, InputPath path, Path file) throws IOException {
        Path written = folder.resolve("out.mtx");
        Run run = path.order(server, file, "--inverse", "-o", "-", "--matrix-out", written.toString());
        if (isRefused(expected, run)) {
            assertThat(written).doesNotExist();
            return;
        }
        int[] newOfOld = run.output().lines().mapToInt(Integer::parseInt).toArray();

        assertThat(unfolded(written, row -> row))
                .as("values of " + file.getFileName())
                .isEqualTo(unfolded(users().resolve(expected.text("matrix")), row -> newOfOld[row]));
    }

    /** Both triangles of a Matrix Market coordinate file, by a reader that shares nothing with the one under test. */
    private static Map<Position, Value> unfolded(Path file, IntUnaryOperator renumber) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String symmetry = lines.get(0).split(" ", -1)[4];
        Map<Position, Value> entries = new HashMap<>();
        for (String line :
                lines.stream().filter(text -> !text.startsWith("%")).skip(1).toList()) {
            double[] words = Arrays.stream(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int row = renumber.applyAsInt((int) words[0] - 1);
            int column = renumber.applyAsInt((int) words[1] - 1);
            Value value = new Value(words.length > 2 ? words[2] : 1, words.length > 3 ? words[3] : 0);
            assertThat(entries.put(new Position(row, column), value))
                    .as("an earlier " + line)
                    .isNull();
            if (row != column && !symmetry.equals("general")) {
                entries.put(new Position(column, row), mirrored(value, symmetry));
            }
        }
        return entries;
    }

    private static Value mirrored(Value value, String symmetry) {
        return switch (symmetry) {
            case "skew-symmetric" -> new Value(-value.real(), -value.imaginary());
            case "hermitian" -> new Value(value.real(), -value.imaginary());
            default -> value;
        };
    }

    private static Path users() {
        return Corpus.folder().resolve("users");
    }
}
