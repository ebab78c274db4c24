package io.gridrcm.cli;

import static io.gridrcm.cli.Run.gridrcm;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KindCommandsTest {
    /** Rows (1 0 2), (0 3 0) and (4 0 5). */
    private static final String A = matrix("3 3", "1 1 1", "1 3 2", "2 2 3", "3 1 4", "3 3 5");

    @TempDir
    Path folder;

    @BeforeEach
    void writeOperands() throws IOException {
        write("a.mtx", A);
        write("tall.mtx", matrix("3 2", "1 1 1", "2 2 10", "3 1 100"));
        write("p.txt", "2\n0\n1\n");
        write("v.txt", "3\n1\n");
        write("g.txt", "0\n1\n0\n");
        write("twice.txt", "2\n0\n2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            permute a.mtx --permutation p.txt            | 3 3 5, 1 1 5, 1 2 4, 2 1 2, 2 2 1, 3 3 3
            extract a.mtx --vertices v.txt --base 1      | 2 2 4, 1 1 5, 1 2 4, 2 1 2, 2 2 1
            contract a.mtx --groups g.txt                | 2 2 2, 1 1 12, 2 2 3
            multiply a.mtx tall.mtx                      | 3 2 3, 1 1 201, 2 2 30, 3 1 504
            multiply a.mtx tall.mtx --semiring min.plus  | 3 2 3, 1 1 2, 2 2 13, 3 1 5
            """)
    void givesOneResultOnThreadsAndOnAGrid(String command, String expected) {
        Run local = run(command + " -o -");

        assertThat(linesOf(local.out())).as(local.err()).isEqualTo(expected);
        assertThat(run(command + " -o - --grid 2x3 --repeat 2").out()).isEqualTo(local.out());
    }

    @Test
    void reportsTheResultAndItsTimes() throws IOException {
        JsonNode report = run("multiply a.mtx tall.mtx --json --repeat 3").json();

        assertThat(report.toString())
                .startsWith("{\"kind\":\"multiply\",\"rows\":3,\"columns\":2,\"entries\":3,\"engine\":\"local\"");
        assertThat(report.path("seconds").fieldNames()).toIterable().containsExactly("read", "compute", "total");
        assertThat(run("multiply a.mtx tall.mtx -o b.npz").out()).contains("3 x 2, 3 entries", "b.npz");
    }

    @Test
    void readsAnOperandFromStandardInput() {
        Run run = Run.withInput(A, "contract", "-", "--groups", folder.resolve("g.txt"), "-o", "-");

        assertThat(linesOf(run.out())).isEqualTo("2 2 2, 1 1 12, 2 2 3");
    }

    @Test
    void aFolderOfSlicesIsTheMatrixAgain() throws IOException {
        Files.createDirectory(folder.resolve("out.d"));
        write("same.txt", "0 1 2");

        assertThat(run("permute a.mtx --permutation p.txt -o out.d/{}.npz --slices 2")
                        .status())
                .isZero();

        assertThat(folder.resolve("out.d").toFile().list()).containsExactlyInAnyOrder("0.npz", "1.npz");
        assertThat(run("permute out.d --permutation same.txt -o -").out())
                .isEqualTo(run("permute a.mtx --permutation p.txt -o -").out());
        run("permute out.d --permutation same.txt -o out.d/{}.npz --slices 2")
                .assertRefused("would overwrite the input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            multiply tall.mtx a.mtx -o b.mtx                             | 3 x 2
            multiply a.mtx -o b.mtx                                      | 'B'
            multiply a.mtx a.mtx --semiring max.max -o b.mtx             | choose from plus.times
            multiply - - -o b.mtx                                        | only once
            multiply a.mtx tall.mtx -o b.graph                           | is square
            permute a.mtx -o b.mtx                                       | --permutation
            permute tall.mtx --permutation p.txt -o b.mtx                | needs a square matrix
            permute a.mtx --permutation twice.txt -o b.mtx               | twice.txt
            permute a.mtx --permutation p.txt -o a.mtx                   | would overwrite the input
            permute a.mtx --permutation p.txt -o b.txt                   | no matrix format
            permute a.mtx --permutation p.txt -o b{}.mtx                 | --slices
            permute a.mtx --permutation p.txt -o b.mtx --slices 2        | need {}
            permute a.mtx --permutation p.txt -o b{}.mtx --slices 0      | not 0
            permute a.mtx --permutation p.txt -o no{}/b.mtx --slices 2   | cannot be written
            permute a.mtx --permutation p.txt -o - --json                | standard output
            permute a.mtx --permutation p.txt -o b.mtx --overwrite       | needs --output-root-paths
            permute a.mtx --permutation p.txt -o b.mtx --output-root-paths | needs --server
            order a.mtx --slices 2                                       | --matrix-out
            order a.mtx -o b1.dat --matrix-out b{}.dat --slices 2        | the other output
            """)
    void refusesAndLeavesNothing(String command, String cause) {
        String[] before = folder.toFile().list();

        run(command).assertRefused(cause);

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "multiply tall.mtx a.mtx",
                "permute a.mtx --permutation twice.txt",
                "multiply a.mtx a.mtx -o no/b.mtx"
            })
    void refusesBeforeAnyUpload(String command) throws IOException {
        try (ScriptedServer server = new ScriptedServer(ScriptedServer.answer(500, ""))) {
            run(command + " --server=" + server.url()).assertRefused("gridrcm: ");
            assertThat(server.requests()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            real skew-symmetric; 4 4 3; 3 1 0.1; 4 2 -2; 4 1 7          | b.mtx
            complex hermitian; 3 3 3; 3 1 1 2; 2 2 5 0; 3 2 0 -1        | b.mtx
            integer general; 3 3 3; 3 1 9007199254740993; 1 2 4; 1 2 4  | b.mtx
            real symmetric; 3 3 3; 3 1 1; 1 1 2; 3 2 3                  | b.petsc
            real symmetric; 3 3 3; 3 1 1; 3 1 2; 3 2 3                  | b.mtx --pattern
            """)
    void orderWritesTheSameMatrixOnAGrid(String lines, String output) throws IOException {
        write("in.mtx", "%%MatrixMarket matrix coordinate " + lines.replace("; ", "\n") + "\n");
        String name = output.split(" ")[0];

        assertThat(run("order in.mtx --matrix-out local-" + output).status()).isZero();
        assertThat(run("order in.mtx --grid 2x2 --matrix-out grid-" + output).status())
                .isZero();

        assertThat(folder.resolve("grid-" + name)).hasSameBinaryContentAs(folder.resolve("local-" + name));
    }

    @Test
    void orderWritesSlicesThatAddUpToTheWhole() throws IOException {
        write("same.txt", "0 1 2");

        assertThat(run("order a.mtx -o q.txt --matrix-out b{}.mtx --slices 2").status())
                .isZero();

        assertThat(run("permute b0.mtx b1.mtx --permutation same.txt -o -").out())
                .isNotEmpty()
                .isEqualTo(run("permute a.mtx --permutation q.txt -o -").out());
    }

    @Test
    void aRefusedSliceTakesThePermutationAndTheOtherSlicesWithIt() throws IOException {
        write("in.mtx", "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 9007199254740993\n2 2 1\n");
        String[] before = folder.toFile().list();

        run("order in.mtx -o q.txt --matrix-out b{}.petsc --slices 2").assertRefused("9007199254740993");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }

    @Test
    void everyKindHasItsHelpAndItsCompletion() {
        String overview = gridrcm("--help").out();
        String completion = gridrcm("completion").out();
        for (Kind kind : Kinds.COMMANDS) {
            String help = gridrcm("help", kind.name()).out();
            assertThat(overview).contains("  " + kind.name() + " ");
            assertThat(help).contains("Usage: gridrcm " + kind.name(), "--server", "--drop-zeros");
            assertThat(help.contains("--slices")).isEqualTo(kind.results().contains("matrix"));
            kind.parameters().forEach(parameter -> assertThat(help).contains("--" + parameter.hyphenated()));
            assertThat(completion).contains("gridrcm_" + kind.name());
        }
        assertThat(completion).contains("min.plus");
    }

    /** Takes a word with a file's suffix for a path in the folder. */
    private Run run(String command) {
        return gridrcm(Stream.of(command.split(" +"))
                .map(word -> word.matches(".*\\.(mtx|txt|npz|petsc|graph|d)") ? folder.resolve(word) : word)
                .toList());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String matrix(String size, String... entries) {
        return "%%MatrixMarket matrix coordinate real general\n" + size + " " + entries.length + "\n"
                + String.join("\n", entries) + "\n";
    }

    private static String linesOf(String matrixMarket) {
        return matrixMarket
                .lines()
                .filter(line -> !line.startsWith("%"))
                .map(line -> line.replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(", "));
    }
}
