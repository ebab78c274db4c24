package io.gridrcm.cli;

import static io.gridrcm.cli.Run.gridrcm;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
    private static final String REAL = "%%MatrixMarket matrix coordinate real general\n";
    private static final int NPY_PREAMBLE_BYTES = 128;

    @TempDir
    Path folder;

    @BeforeEach
    void writeGraphs() throws IOException {
        // A triangle with a tail, a loop and a duplicate, and a vertex apart.
        write("a.mtx", REAL + "5 5 6\n1 2 1.5\n2 3 1\n3 1 4\n3 4 9\n3 4 2\n4 4 7\n");
        write("negative.mtx", REAL + "3 3 2\n1 2 1\n2 3 -2\n");
        write("nan.mtx", REAL + "3 3 2\n1 2 1\n1 3 nan\n");
        write("wide.mtx", REAL + "2 3 1\n1 3 1\n");
        write("empty.mtx", REAL + "2 2 0\n");
        write("complex.mtx", "%%MatrixMarket matrix coordinate complex general\n2 2 1\n1 2 1 1\n");
        write("labels.csv", "from,to\n\"Rome, GA\",New York\nNew York,auto\nx,y\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bfs a.mtx --source 0 --undirected                | 0 0,1 1,2 1,3 2,4 -1
            bfs a.mtx --source 1 --source 4 --base 1 --directed | 1 0 -1,2 1 -1,3 2 -1,4 3 0,5 -1 -1
            sssp a.mtx --source 0                            | 0 0,1 1.5,2 2.5,3 13.5,4 inf
            sssp negative.mtx --source 0 --weights abs       | 0 0,1 1,2 3
            sssp complex.mtx --source 0 --weights unit       | 0 0,1 1
            components a.mtx --base 1                        | 1 1,2 1,3 1,4 1,5 5
            triangles a.mtx                                  | 0 1,1 1,2 1,3 0,4 0
            clustering negative.mtx                          | 0 0,1 0,2 0
            betweenness a.mtx --undirected                   | 0 0,1 0,2 2,3 0,4 0
            pagerank empty.mtx                               | 0 0.5,1 0.5
            independent-set empty.mtx                        | 0 1,1 1
            """)
    void writesALineForEachVertex(String command, String lines) {
        Run run = analyze(command + " -o -");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines()).containsExactly(lines.split(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bfs a.mtx --source 5                    | is no row of the matrix, which has 5 rows, counted from 0
            bfs a.mtx --source 0 --base 1           | counted from 1
            bfs labels.csv --source Paris           | no vertex in the file has the id
            bfs a.mtx --source 9 --server http://127.0.0.1:1 | is no row of the matrix
            bfs a.mtx                               | source must be given
            sssp a.mtx --source 0 --source 1        | given 2 times
            sssp negative.mtx --source 0            | --weights abs
            sssp nan.mtx --source 0                 | NaN
            sssp nan.mtx --source 0 --weights abs   | NaN
            sssp complex.mtx --source 0             | needs real weights
            triangles a.mtx --directed              | undirected graphs only
            independent-set a.mtx --directed        | undirected graphs only
            pagerank a.mtx --damping 2              | from 0 to 1
            betweenness a.mtx --source 0 --samples 2 | not both
            components wide.mtx                     | square
            rank a.mtx                              | did you mean
            """)
    void refusesBadInputAndKeepsTheOldOutput(String command, String cause) throws IOException {
        write("out.txt", "old");

        analyze(command + " -o out.txt").assertRefused(cause);

        assertThat(folder.resolve("out.txt")).hasContent("old");
    }

    @Test
    void namesVerticesByTheirOwnIds() {
        analyze("components labels.csv -o out.csv");

        assertThat(folder.resolve("out.csv")).hasContent("""
                vertex,component
                "Rome, GA","Rome, GA"
                New York,"Rome, GA"
                auto,"Rome, GA"
                x,x
                y,x
                """);
        assertThat(analyze("bfs labels.csv --source auto -o -").out())
                .startsWith("Rome, GA\t2\nNew York\t1\nauto\t0\n");
    }

    @Test
    void writesArraysWithAColumnForEachSource() throws IOException {
        analyze("bfs a.mtx --source 0 --source 4 --undirected -o levels.npy");
        analyze("sssp a.mtx --source 4 -o distances.npy");
        long[] levels = new long[10];

        itemsOf("levels.npy", "'<i8'", "(5, 2)").asLongBuffer().get(levels);

        assertThat(levels).containsExactly(0, -1, 1, -1, 1, -1, 2, -1, -1, 0);
        assertThat(itemsOf("distances.npy", "'<f8'", "(5,)").getDouble()).isInfinite();
    }

    @Test
    void compressesByTheNameAndRefusesAMatrixsName() throws IOException {
        analyze("triangles negative.mtx -o out.csv.gz");

        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("out.csv.gz")))) {
            assertThat(in).hasContent("vertex,triangles\n0,0\n1,0\n2,0\n");
        }
        analyze("triangles a.mtx -o out.npz").assertRefused("text, .csv or .npy");
    }

    @Test
    void warnsOnceOfRanksThatHaveNotConverged() throws IOException {
        Run run = analyze("pagerank a.mtx --iterations 2 --repeat 3 --json");
        JsonNode report = run.json();

        assertThat(run.err()).hasLineCount(1).contains("has not converged");
        assertThat(report.path("warnings")).hasSize(1);
        assertThat(report.path("edges").asInt()).isEqualTo(4);
        assertThat(report.at("/summary/top/0/vertex").asText()).isEqualTo("3");
        assertThat(analyze("pagerank a.mtx --iterations 2").err()).hasLineCount(1);
        assertThat(analyze("pagerank a.mtx").out()).contains("5 rows, 4 edges", "vertex  rank");
    }

    @Test
    void everyKernelHasItsHelpAndItsCompletion() {
        String overview = gridrcm("help", "analyze").out();
        String completion = gridrcm("completion").out();
        for (Kind kind : Kinds.ANALYSES) {
            String help = gridrcm("help", "analyze", kind.name()).out();
            assertThat(overview).contains("  " + kind.name() + " ");
            assertThat(help)
                    .contains("Usage: gridrcm analyze " + kind.name(), "--server")
                    .doesNotContain("--slices");
            kind.parameters().forEach(parameter -> assertThat(help).contains("--" + parameter.name()));
            assertThat(completion).contains(kind.name());
        }
    }

    private ByteBuffer itemsOf(String name, String... header) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        assertThat(new String(bytes, 0, NPY_PREAMBLE_BYTES, StandardCharsets.ISO_8859_1))
                .contains(header);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(NPY_PREAMBLE_BYTES);
    }

    /** Takes a word with a file's suffix for a path in the folder. */
    private Run analyze(String command) {
        return gridrcm(
                "analyze",
                Stream.of(command.split(" +"))
                        .map(word -> word.matches("[a-z]+\\.[a-z.]+") ? folder.resolve(word) : word)
                        .toList());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
